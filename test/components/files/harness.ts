import '../../../components/files/fileward-files.js';
import {
  all,
  click,
  fakeApi,
  find,
  fixture,
  html,
  textOf,
  until,
  type FakeRequest,
} from '../../support/browser/index.js';

const EVERY_ACTION =
  'download edit newVersion markPrivate removePrivate setCategory clearCategory delete publicLink removeFromRecord'.split(
    ' ',
  );

export function file(title: string, rest = {}) {
  return {
    id: title,
    title,
    name: `${title}.txt`,
    description: '',
    size: 2048,
    contentType: 'text/plain',
    category: null,
    private: false,
    version: 1,
    createdAt: '2026-03-01T12:00:00Z',
    updatedAt: '2026-03-01T12:00:00Z',
    createdBy: 'u-1',
    can: EVERY_ACTION,
    ...rest,
  };
}

export const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) => file(`File ${index + 1}`));

/** A record whose files and overview a test can change at any time. */
export function fakeRecord(files = [file('Claim'), file('Report')], overview = {}) {
  const page = ({
    query: { q = '', category, offset = '0', cursor = offset, limit },
  }: FakeRequest) => {
    const found = record.files.filter(
      (each) =>
        each.title.includes(q) && (category === undefined || (each.category ?? '') === category),
    );
    const end = Number(cursor) + Number(limit);
    const nextCursor = end < found.length ? String(end) : null;
    return {
      files: found.slice(Number(cursor), end),
      total: found.length,
      nextCursor,
      can: record.can,
    };
  };
  const change = ({ params, body }: FakeRequest) => {
    record.files = record.files.map((each) =>
      each.id === params.id ? { ...each, ...(body as object) } : each,
    );
    return { ...record.get(params.id), visible: true };
  };
  const remove = ({ params }: FakeRequest) => record.drop(params.id);
  const record = {
    files,
    can: ['upload', 'setCategory', 'markPrivate'],
    overview: {
      limits: { allowedExtensions: null, excludedExtensions: [], maxFileSize: null },
      categories: [],
      assignableCategories: [
        { name: 'Medical Records', description: 'Diagnoses and bills' },
        { name: 'Legal', description: '' },
      ],
      publicLinks: true,
      trashRetentionDays: 30,
      migration: { files: 0, runningId: null },
      ...overview,
    },
    get: (id: string) => record.files.find((each) => each.id === id),
    drop: (id: string) => void (record.files = record.files.filter((each) => each.id !== id)),
    api: fakeApi({
      'GET /me': { id: 'u-1', permissions: ['Fileward_User'] },
      'GET /records/:id/files': page,
      'GET /records/:id/files-overview': () => record.overview,
      'GET /files/:id': ({ params }) => record.get(params.id),
      'PATCH /files/:id': change,
      'PUT /files/:id/category': change,
      'PUT /files/:id/private': change,
      'DELETE /files/:id': remove,
      'DELETE /records/:record/files/:id': remove,
    }),
  };
  return record;
}

/** Mounts an Isolated list, with its properties set the way LWC and React set them. */
export async function showFiles({ api }: ReturnType<typeof fakeRecord>, properties = {}) {
  const element = Object.assign(document.createElement('fileward-files'), {
    server: api.server,
    token: 'token',
    recordId: 'acct-1',
    storageMode: 'Isolated',
    ...properties,
  });
  (await fixture(html`<div></div>`)).append(element);
  return element;
}

export function eventsOf(element: Element, name: string): unknown[] {
  const details = [];
  element.parentElement.addEventListener(name, (event: CustomEvent) => details.push(event.detail));
  return details;
}

export const titles = (element: Element) => all(element, '[part=file-name]').map(textOf);

export function lists(element: Element, ...expected: string[]) {
  return until(() => titles(element).join() === expected.join(), `the files ${expected}`);
}

export const clickButton = (element: Element, name: string | RegExp) =>
  click(find(element, 'button', name));

export async function clickInDialog(element: Element, name: string) {
  await find(element, 'dialog');
  await click(find(await find(element, 'fileward-dialog'), 'button', name));
}

export async function chooseItem(element: Element, menu: string, item: string | RegExp) {
  await clickButton(element, menu);
  await click(find(element, '[role^=menuitem]', item));
}

export const act = (element: Element, title: string, item: string) =>
  chooseItem(element, `Actions for ${title}`, item);

export const dialogCloses = (element: Element) => until(() => all(element, 'dialog').length === 0);

/** What a browser does when the user comes back to the tab, which makes every poll run at once. */
export const returnToTab = () => document.dispatchEvent(new Event('visibilitychange'));
