import { ContextProvider } from '@lit/context';
import { consoleContext } from '../../../components/console/console-context.js';
import '../../../components/pages/editor/editor-screen.js';
import { dropPosition, flatten, movePart } from '../../../components/pages/editor/tree.js';
import { deployment, record } from '../../support/browser/deployments.js';
import {
  all,
  announced,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  focusedElement,
  html,
  mount,
  nameOf,
  press,
  shows,
  type,
  until,
} from '../../support/browser/index.js';
import { COUNTRY, DEAL_FIELDS, part, text } from './fixtures.js';

const PARTS = [
  part('section', 'Top', { parts: [text('A'), text('B'), text('C')] }),
  part('chapter', 'Book', { parts: [part('page', 'Leaf', { parts: [] })] }),
  part('section', 'Bottom', { parts: [] }),
];

const order = (parts: unknown) =>
  flatten(parts as never)
    .map(({ title }) => title)
    .join(' ');

const focusOn = (name: string) =>
  until(() => nameOf(focusedElement() ?? document.body) === name, `the focus on ${name}`);

/** An editor on a staging that keeps whatever is deployed to it. */
async function open() {
  const fields = { description: '', app: null, filters: [COUNTRY], parts: PARTS };
  const staging = { version: 1, page: { ...record('Page', 'Board'), fields }, problem: '' };
  const others = [record('Object', 'Deal', { fields: DEAL_FIELDS }), record('Group', 'France')];
  const api = fakeApi({
    'GET /metadata': () => ({ version: staging.version, records: [staging.page, ...others] }),
    'GET /staging': { version: 1, changes: [] },
    'GET /pages/Board': { ...staging.page, ...fields, filters: [], parts: [], building: true },
    'POST /deployments'({ body }) {
      const [page] = (body as { records: object[] }).records;
      if (!staging.problem) Object.assign(staging, { page, version: staging.version + 1 });
      return deployment('Pending');
    },
    'GET /deployments/:id': () =>
      staging.problem
        ? deployment('Failed', { failures: [{ problem: staging.problem }] })
        : deployment(),
  });
  const host = await mount(api, () => undefined);
  new ContextProvider(host, {
    context: consoleContext,
    initialValue: { stage: 'staging' } as never,
  });
  host.view = () => html`<fileward-page-editor name="Board"></fileward-page-editor>`;
  const saved = (expected: string) =>
    until(() => order(staging.page.fields.parts) === expected, expected);
  async function pick(menu: string, item: string) {
    (await find(host, 'button', menu)).focus();
    await press('Enter');
    (await find(host, '[role=menuitem]', item)).focus();
    await press('Enter');
  }
  return { api, host, staging, saved, pick };
}

describe('the page editor', () => {
  it('orders and moves parts by keyboard, and the focus follows', async () => {
    const { api, host, saved, pick } = await open();
    (await find(host, 'button', 'Move A down')).focus();
    await expectAccessible(host);
    await press('Enter');
    await announced(host, 'A is now 2 of 3.');
    await focusOn('Move A down');
    await press('Enter');
    await saved('Top B C A Book Leaf Bottom');
    expect(api.calls('POST /deployments')[1].body).to.include({ stage: 'staging', baseVersion: 2 });

    await announced(host, 'A is now 3 of 3.');
    await pick('Actions for B', 'Move to Leaf');
    await saved('Top C A Book Leaf B Bottom');
    await focusOn('B');
    await click(find(host, 'button', 'Move Bottom up'));
    await saved('Bottom Top C A Book Leaf B');
  });

  it('adds, configures and removes a tile', async () => {
    const { host, staging, saved, pick } = await open();
    await pick('Add to Bottom', 'Chart');
    await focusOn('Title');
    await expectAccessible(host);
    await type('Trend');
    await press('Enter');
    await saved('Top A B C Book Leaf Bottom Trend');
    expect(flatten(staging.page.fields.parts as never).at(-1)).to.include({
      id: 'chart_1',
      object: 'Deal',
      groupBy: 'country',
    });

    await focusOn('Trend');
    await press('Enter');
    await fill(find(host, 'input', 'Title'), 'Growth');
    await press('Enter');
    await focusOn('Growth');
    await pick('Actions for Top', 'Remove');
    await click(find(host, 'button.destructive', 'Remove'));
    await saved('Book Leaf Bottom Growth');
  });

  it('sets visibility in a dialog that says it hides no data, then shows a lock or an eye', async () => {
    const { host, pick } = await open();
    await pick('Actions for Book', 'Visibility');
    await shows(host, 'hides no data');
    const link = await find<HTMLAnchorElement>(host, 'a', 'Open Row Permissions');
    expect(link.hash).to.equal('#/setup/row-permissions');
    expect(all(host, '[type=radio]').map(nameOf)).to.deep.equal([
      'Public',
      'Private',
      'Filter',
      'Groups',
    ]);
    await expectAccessible(host);
    await press('ArrowDown');
    await click(find(host, 'button', 'Save'));
    await find(host, '[role=img]', 'Private: only in staging');

    await focusOn('Actions for Book');
    await pick('Actions for A', 'Visibility');
    await click(find(host, 'input', 'Filter'));
    await click(find(host, 'input', 'Values'));
    await click(find(host, '[role=option]', 'Spain'));
    (await find(host, 'button', 'Save')).focus();
    await press('Enter');
    await find(host, '[role=img]', 'Only when Country is Spain');
  });

  it('keeps the dialog and its text when the server refuses', async () => {
    const { host, staging } = await open();
    staging.problem = 'title: too long';
    await click(find(host, 'button', 'A'));
    await fill(find(host, 'input', 'Title'), 'Mine');
    await press('Enter');
    await shows(host, 'This was not saved. title: too long');
    expect((await find<HTMLInputElement>(host, 'input', 'Title')).value).to.equal('Mine');
  });

  it('never saves over what someone else has changed meanwhile', async () => {
    const { api, host, staging, saved } = await open();
    await click(find(host, 'button', 'Top'));
    await fill(find(host, 'input', 'Title'), 'Mine');
    staging.page.fields.parts = [part('section', 'Top', { parts: [text('Theirs')] })];
    staging.version++;
    await press('Enter');
    await shows(host, 'Someone else changed this page');
    expect(api.calls('POST /deployments')).to.have.length(0);
    await press('Enter');
    await saved('Mine Theirs');
  });

  it('lets a part be dropped only where it may stand', () => {
    const parts = PARTS as never;
    const drop = (...ids: string[]) => {
      const [moved, target] = ids.flatMap((id) => flatten(parts).filter((each) => each.id === id));
      const position = dropPosition(parts, moved, target);
      return position && order(movePart(parts, moved.id, position));
    };
    expect(drop('A', 'C')).to.equal('Top B C A Book Leaf Bottom');
    expect(drop('C', 'A')).to.equal('Top C A B Book Leaf Bottom');
    expect(drop('A', 'Leaf')).to.equal('Top B C Book Leaf A Bottom');
    expect(drop('Top', 'Bottom')).to.equal('Book Leaf Bottom Top A B C');
    for (const refused of [
      ['A', 'Book'],
      ['Book', 'Leaf'],
      ['Leaf', 'Top'],
      ['Top', 'A'],
    ]) {
      expect(drop(...refused)).to.equal(undefined);
    }
  });
});
