import {
  all,
  announced,
  choose,
  click,
  expect,
  expectAccessible,
  find,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';
import { act, clickButton, eventsOf, fakeRecord, file, lists, showFiles } from './harness.js';

const RealRequest = XMLHttpRequest;
let sent: HeldRequest[];

/** An upload that stays under way until the test answers it. */
class HeldRequest {
  url: URL;
  isAborted = false;
  upload: { onprogress?: (event: { loaded: number }) => void } = {};
  onload: () => void;
  onabort: () => void;
  onerror: () => void;
  open = (_method: string, url: string) => (this.url = new URL(url));
  setRequestHeader = () => undefined;
  send = () => sent.push(this);

  abort() {
    this.isAborted = true;
    this.onabort();
  }

  answer(status: number, body: object) {
    Object.assign(this, { status, responseText: JSON.stringify(body) }).onload();
  }
}

function transferOf(...files: (string | File)[]) {
  const transfer = new DataTransfer();
  for (const each of files)
    transfer.items.add(each instanceof File ? each : new File(['1234'], each));
  return transfer;
}

async function drop(element: Element, ...files: (string | File)[]) {
  const card = (await find(element, '[part=upload-button]')).closest('[part=card]');
  card.dispatchEvent(
    new DragEvent('drop', { dataTransfer: transferOf(...files), cancelable: true }),
  );
}

const request = (index: number) => until(() => sent[index]);

describe('uploads', () => {
  beforeEach(() => {
    sent = [];
    Object.assign(window, { XMLHttpRequest: HeldRequest });
  });

  afterEach(() => {
    Object.assign(window, { XMLHttpRequest: RealRequest });
  });

  it('restricts a dropped file from its first instant, and shows its progress', async () => {
    const record = fakeRecord([]);
    const element = await showFiles(record);
    const uploaded = eventsOf(element, 'fileuploaded');
    await choose(find(element, 'select'), 'Legal');
    await click(find(element, 'input', 'Private'));
    await drop(element, 'A & B #1.txt');
    const upload = await request(0);
    expect(Object.fromEntries(upload.url.searchParams)).to.eql({
      mode: 'Isolated',
      category: 'Legal',
      private: 'true',
      name: 'A & B #1.txt',
    });
    upload.upload.onprogress({ loaded: 2 });
    await shows(element, '2 bytes of 4 bytes');
    await expectAccessible(element);
    record.files = [file('A & B #1')];
    upload.answer(201, record.files[0]);
    await lists(element, 'A & B #1');
    await announced(element, '“A & B #1.txt” was uploaded.');
    expect(uploaded).to.eql([{ file: record.files[0] }]);
  });

  it('names each file that its own limits or the server’s refuse, and sends the rest', async () => {
    const limits = { allowedExtensions: null, excludedExtensions: ['bat'], maxFileSize: null };
    const element = await showFiles(fakeRecord([], { limits }), {
      allowedFileExtensions: ' .PDF, exe ,bat',
      excludedFileExtensions: 'EXE',
      maxFileSize: '1',
    });
    const errors = eventsOf(element, 'uploaderror');
    const sized = (name: string, extra: number) =>
      new File([new Uint8Array(2 ** 20 + extra)], name);
    await drop(
      element,
      'setup.exe. ',
      'run.bat',
      'pdf',
      sized('over.pdf', 1),
      sized('fits.Pdf', 0),
    );
    (await request(0)).answer(201, file('fits'));
    expect(errors).to.eql([
      { name: 'setup.exe. ', message: 'Files of type .exe are not allowed.' },
      { name: 'run.bat', message: 'Files of type .bat are not allowed.' },
      { name: 'pdf', message: 'Only these types are allowed: .pdf.' },
      { name: 'over.pdf', message: 'The file is larger than the limit of 1 MB.' },
    ]);
    expect(sent.map(({ url }) => url.searchParams.get('name'))).to.eql(['fits.Pdf']);
    await announced(element, /“over.pdf” was not uploaded/);
    await expectAccessible(element);
  });

  it('sends three at a time, and cancels and retries each by itself', async () => {
    const element = await showFiles(fakeRecord([]));
    await drop(element, 'a.txt', 'b.txt', 'c.txt', 'd.txt');
    await shows(element, 'd.txt Waiting');
    await clickButton(element, 'Cancel uploading a.txt');
    await request(3);
    expect(sent.map(({ isAborted }) => isAborted)).to.eql([true, false, false, false]);
    sent[1].onerror();
    await shows(element, 'b.txt The server cannot be reached.');
    await clickButton(element, 'Upload b.txt again');
    expect((await request(4)).url.searchParams.get('name')).to.equal('b.txt');
    await clickButton(element, 'Cancel All');
    await clickButton(element, 'Dismiss All');
    await until(() => !textOf(element).includes('Cancelled'));
  });

  it('takes a paste only while it has the focus', async () => {
    const element = await showFiles(fakeRecord([]));
    const button = await find(element, '[part=upload-button]');
    const paste = (name: string) =>
      document.dispatchEvent(new ClipboardEvent('paste', { clipboardData: transferOf(name) }));
    paste('elsewhere.png');
    button.focus();
    paste('here.png');
    (await request(0)).answer(201, file('here'));
    expect(sent.map(({ url }) => url.searchParams.get('name'))).to.eql(['here.png']);
  });

  it('uploads a new version of the chosen file', async () => {
    const element = await showFiles(fakeRecord());
    const changes = eventsOf(element, 'filechange');
    await lists(element, 'Claim', 'Report');
    const picker = element.shadowRoot.querySelector<HTMLInputElement>('#picker');
    picker.addEventListener('click', (event) => event.preventDefault());
    await act(element, 'Report', 'Upload New Version');
    picker.files = transferOf('new.txt').files;
    picker.dispatchEvent(new Event('change'));
    expect((await request(0)).url.pathname).to.match(/\/files\/Report\/versions$/);
    sent[0].answer(201, file('Report', { version: 2 }));
    await until(() => changes.length === 1 && all(element, 'progress').length === 0);
  });
});
