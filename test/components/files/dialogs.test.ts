import {
  all,
  apiError,
  expect,
  expectAccessible,
  fill,
  find,
  focusedElement,
  nameOf,
  press,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';
import {
  act,
  chooseItem,
  clickButton,
  dialogCloses,
  fakeRecord,
  file,
  lists,
  numbered,
  returnToTab,
  showFiles,
} from './harness.js';

const CONTENT = 'GET /files/:id/content';

describe('preview', () => {
  it('steps through files beyond those listed, and shows markup as text', async () => {
    const record = fakeRecord([
      file('Page', { contentType: 'text/html' }),
      file('Program', { contentType: 'application/octet-stream' }),
    ]);
    record.api.on(CONTENT, new Response('<img src=x> Hello'));
    const element = await showFiles(record, { initialFilesDisplayed: 1 });
    await clickButton(element, 'Page');
    await shows(element, '<img src=x> Hello 1 of 2');
    await expectAccessible(element);
    await press('ArrowRight');
    await shows(element, 'This file has no preview 2 of 2');
    await clickButton(element, 'Previous file');
    await shows(element, 'Hello');
    await press('Escape');
    await dialogCloses(element);
    expect(nameOf(focusedElement())).to.equal('Page');
  });

  for (const [encoding, bytes] of Object.entries({
    'UTF-8 with a byte order mark': [0xef, 0xbb, 0xbf, 0xc3, 0x96, 0x6c],
    'UTF-16': [0xff, 0xfe, 0xd6, 0, 0x6c, 0],
    'Windows-1252': [0xd6, 0x6c],
  })) {
    it(`reads ${encoding}`, async () => {
      const record = fakeRecord();
      record.api.on(CONTENT, new Response(new Uint8Array(bytes)));
      const element = await showFiles(record);
      await clickButton(element, 'Claim');
      expect((await find(element, 'pre')).textContent).to.equal('Öl');
    });
  }

  it('reads only the start of a long text, and closes once the file is hidden', async () => {
    const record = fakeRecord([file('Log', { size: 5e9 })]);
    record.api.on(CONTENT, new Response(new Uint8Array([0xc3, 0x96, 0xc3])));
    const element = await showFiles(record);
    await clickButton(element, 'Log');
    await shows(element, 'Only the first 256 kB are shown. Ö 1 of 1');
    expect(record.api.calls(CONTENT)[0].headers.get('Range')).to.equal('bytes=0-262143');
    record.api.on('GET /files/:id', apiError(404, 'not_found'));
    returnToTab();
    await dialogCloses(element);
    await shows(element, 'This file is no longer available.');
  });
});

describe('a dialog about a file', () => {
  for (const item of ['View Details', 'Version History']) {
    it(`${item} closes once the file is hidden`, async () => {
      const claim = file('Claim', { version: 2 });
      const record = fakeRecord([claim]);
      record.api.on('GET /files/:id/versions', { versions: [claim] });
      const element = await showFiles(record);
      await act(element, 'Claim', item);
      await find(element, 'button', 'Done');
      record.api.on('GET /files/:id', apiError(404, 'not_found'));
      returnToTab();
      await dialogCloses(element);
      await shows(element, 'This file is no longer available.');
    });
  }
});

describe('version history', () => {
  it('restores an old version', async () => {
    const record = fakeRecord([file('Claim', { version: 2 })]);
    const versions = [2, 1].map((version) => file('Claim', { version }));
    record.api.on('GET /files/:id/versions', { versions });
    record.api.on('POST /files/Claim/versions/1/restore', () => {
      versions.unshift(file('Claim', { version: 3 }));
      return versions[0];
    });
    const element = await showFiles(record);
    await act(element, 'Claim', 'Version History');
    await clickButton(element, 'Restore version 1');
    await shows(element, 'Version 1 was restored as a new version. Version 3 Current');
    expect(all(element, 'button', /^Restore/).map(nameOf)).to.eql([
      'Restore version 2',
      'Restore version 1',
    ]);
    await expectAccessible(element);
  });
});

describe('public links', () => {
  it('creates a link with an expiry and a password, and revokes it', async () => {
    const record = fakeRecord();
    const links = [];
    record.api.on('GET /files/:id/public-links', { links });
    record.api.on('DELETE /public-links/link', () => void links.pop());
    record.api.on('POST /files/:id/public-links', ({ body: { expiresAt } }) => {
      links.push({
        id: 'link',
        url: 'https://files.example.com/s/1',
        createdAt: expiresAt,
        expiresAt,
        hasPassword: true,
      });
      return links[0];
    });
    const element = await showFiles(record);
    await act(element, 'Claim', 'Public Link');
    await shows(element, 'This file has no active links.');
    (await find<HTMLInputElement>(element, 'input', 'Expires (optional)')).value =
      '2099-01-02T03:04';
    await fill(find(element, 'input', 'Password (optional)'), 'secret');
    await press('Enter');
    await shows(element, 'Password required');
    expect(record.api.calls('POST /files/:id/public-links')[0].body).to.eql({
      expiresAt: new Date(2099, 0, 2, 3, 4).toISOString(),
      password: 'secret',
    });
    expect(await find(element, 'input', 'Link')).to.have.property('value', links[0].url);
    await expectAccessible(element);
    await clickButton(element, 'Revoke');
    await shows(element, 'The link no longer works.');
    expect(all(element, 'input', 'Link')).to.be.empty;
  });
});

describe('trash and library', () => {
  it('restores from a later page of the trash', async () => {
    const record = fakeRecord([]);
    const [first, second] = numbered(2).map((each) => ({
      ...each,
      purgeAt: '2026-04-01T12:00:00Z',
    }));
    record.api.on('GET /trash', ({ query }) =>
      query.cursor ? { files: [second] } : { files: [first], nextCursor: 'next' },
    );
    record.api.on('POST /files/:id/restore', () => void record.files.push(second));
    const element = await showFiles(record);
    await chooseItem(element, 'More actions', 'Trash');
    await shows(element, 'Kept until Apr 1, 2026');
    await expectAccessible(element);
    await clickButton(element, 'Show More');
    await clickButton(element, 'Restore File 2');
    await shows(element, '“File 2” was restored.');
    await lists(element, 'File 2');
    expect(all(element, 'button', /^Restore/).map(nameOf)).to.eql(['Restore File 1']);
    expect(record.api.calls('GET /trash')[0].query).to.eql({ record: 'acct-1', mode: 'Isolated' });
    await press('Tab');
    expect(nameOf(focusedElement())).to.match(/Restore File 1|Done/);
  });

  it('searches the library, and shows why a file cannot be added', async () => {
    const record = fakeRecord([]);
    record.api.on('GET /library', ({ query }) => ({ files: query.q ? [file('Policy')] : [] }));
    record.api.on(
      'PUT /records/:record/files/:id',
      apiError(422, 'blocked_extension', 'No text files.'),
    );
    const element = await showFiles(record);
    await chooseItem(element, 'More actions', 'Add from Library');
    await shows(element, 'No files to add');
    await fill(find(element, 'input', 'Search files'), 'Pol');
    await clickButton(element, 'Add Policy');
    await until(() => all(element, '[role=alert]').map(textOf).includes('No text files.'));
    await expectAccessible(element);
  });
});
