import {
  all,
  announced,
  apiError,
  click,
  expect,
  expectAccessible,
  fill,
  find,
  focusedElement,
  nameOf,
  never,
  press,
  rightClick,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';
import {
  chooseItem,
  clickButton,
  fakeRecord,
  file,
  lists,
  numbered,
  returnToTab,
  showFiles,
  titles,
} from './harness.js';

const LIST = 'GET /records/:id/files';

describe('<fileward-files> states', () => {
  it('shows each file with its date, size, category and lock', async () => {
    const element = await showFiles(
      fakeRecord([file('<b>Scan</b>', { category: 'Legal', private: true })]),
    );
    await shows(element, 'Files (1)');
    expect(textOf(await find(element, '[part=file]'))).to.equal(
      '<b>Scan</b> Mar 1, 2026 • 2 kB • txt Legal',
    );
    await find(element, '[role=img]', 'Private');
    await expectAccessible(element);
  });

  it('shows that it is loading, empty, or without a record', async () => {
    const record = fakeRecord([]);
    const element = await showFiles(record);
    await shows(element, 'No files yet');
    await expectAccessible(element);
    record.api.on(LIST, never);
    element.recordId = 'acct-2';
    await shows(element, 'Loading…');
    element.recordId = undefined;
    await shows(element, 'No record is selected');
  });

  it('offers to try again after an error', async () => {
    const record = fakeRecord();
    record.api.on('GET /me', apiError(500, 'internal', 'The database is down.'));
    const element = await showFiles(record);
    await shows(element, 'The database is down.');
    await expectAccessible(element);
    record.api.on('GET /me', { id: 'u-1', permissions: [] });
    await clickButton(element, 'Try Again');
    await lists(element, 'Claim', 'Report');
  });

  it('keeps the files through an outage, and drops them when access ends', async () => {
    const record = fakeRecord();
    const element = await showFiles(record);
    await lists(element, 'Claim', 'Report');
    record.api.on(LIST, apiError(503, 'unavailable'));
    await element.refresh();
    await shows(element, 'The list may be out of date.');
    expect(titles(element)).to.have.length(2);
    record.api.on(LIST, apiError(403, 'forbidden'));
    await element.refresh();
    await shows(element, 'Access denied');
    expect(textOf(element)).not.to.match(/Claim|Upload/);
    await expectAccessible(element);
  });

  it('drops a file that has become hidden, from the selection too', async () => {
    const record = fakeRecord();
    const element = await showFiles(record);
    await click(find(element, 'input', 'Select Claim'));
    await shows(element, '1 selected');
    record.drop('Claim');
    returnToTab();
    await lists(element, 'Report');
    expect(textOf(element)).to.include('Files (1)').and.not.include('selected');
  });

  it('never leaves one user’s files on screen for the next', async () => {
    const record = fakeRecord();
    const element = await showFiles(record);
    await lists(element, 'Claim', 'Report');
    record.api.on(LIST, apiError(503, 'unavailable', 'Unavailable'));
    element.token = 'another user';
    await shows(element, 'Unavailable');
    expect(titles(element)).to.be.empty;
  });
});

describe('<fileward-files> settings', () => {
  it('takes properties as strings, and follows changes to its attributes', async () => {
    const record = fakeRecord(numbered(7));
    const element = await showFiles(record, {
      initialFilesDisplayed: '2',
      storageMode: 'standard',
      cardTitle: 'Papers',
    });
    await lists(element, 'File 1', 'File 2');
    await shows(element, 'Papers (7)');
    expect(record.api.calls(LIST).map(({ query }) => query)).to.eql([
      { mode: 'Standard', sort: 'date-newest', limit: '2' },
    ]);
    element.setAttribute('initial-files-displayed', '');
    element.setAttribute('default-sort-order', 'name-za');
    element.setAttribute('display-mode', 'Tiles');
    await until(() => titles(element).length === 7);
    expect(record.api.calls(LIST).at(-1).query.sort).to.equal('name-za');
    await find(element, 'button', 'Show as a list');
    await expectAccessible(element);
  });

  it('shows five files, then all, then five again', async () => {
    const element = await showFiles(fakeRecord(numbered(7)));
    await clickButton(element, 'Show All');
    await until(() => titles(element).length === 7);
    await clickButton(element, 'Show Fewer');
    await until(() => titles(element).length === 5);
  });

  it('sorts, searches and filters by category', async () => {
    const record = fakeRecord([file('Claim'), file('Report', { category: 'Legal' })], {
      categories: [{ name: 'Legal', files: 1 }],
    });
    const element = await showFiles(record);
    await chooseItem(element, 'Sort', 'Largest First');
    await until(() => record.api.calls(LIST).at(-1).query.sort === 'size-largest');
    await chooseItem(element, 'Filter by category', 'Legal (1)');
    await lists(element, 'Report');
    await announced(element, '1 file found');
    await fill(find(element, 'input', 'Search files'), 'Claim');
    await shows(element, 'No files match');
    await expectAccessible(element);
    await clickButton(element, 'Clear Filters');
    await lists(element, 'Claim', 'Report');
    expect(focusedElement()).to.include({ type: 'search', value: '' });
  });

  it('fits a narrow, dark, right-to-left sidebar', async () => {
    const long = file('A very long title '.repeat(6), {
      category: 'A long category name',
      private: true,
    });
    const element = await showFiles(fakeRecord([long]), { theme: 'dark', dir: 'rtl' });
    element.style.width = '240px';
    await click(find(element, 'input', /^Select A very/));
    await shows(element, '1 selected');
    expect(element.scrollWidth).to.equal(240);
    const leftOf = async (selector: string) =>
      (await find(element, selector)).getBoundingClientRect().left;
    expect(await leftOf('[part=upload-button]')).to.be.below(await leftOf('[part=title]'));
    await expectAccessible(element);
  });
});

describe('<fileward-files> on a record with 100,000 files', () => {
  it('loads and renders only what is in view, and reaches the end by keyboard', async () => {
    const record = fakeRecord(numbered(100_000));
    const element = await showFiles(record, { initialFilesDisplayed: 0 });
    (await find(element, 'button', 'File 1')).focus();
    await press('End');
    await until(() => nameOf(focusedElement()) === 'File 100000');
    await press('ArrowUp');
    await until(() => nameOf(focusedElement()) === 'File 99999');
    expect(titles(element).length).to.be.below(25);
    expect(record.api.calls(LIST).length).to.be.below(8);
    await expectAccessible(element);
  });
});

describe('a file’s menu', () => {
  const itemsOf = async (element: Element) => {
    await find(element, '[role=menuitem]');
    return all(element, '[role=menuitem]').map(textOf);
  };

  it('opens on a right click, with only what the file allows', async () => {
    const record = fakeRecord([file('Claim', { can: ['download'] })]);
    record.can = [];
    const element = await showFiles(record);
    await rightClick(find(element, '[part=file]'));
    expect(await itemsOf(element)).to.eql(['Preview', 'Download', 'View Details']);
    expect(textOf(element)).not.to.match(/Upload|New files/);
    await expectAccessible(element);
  });

  it('opens by keyboard, restricts nothing in a Standard list, and says why links are off', async () => {
    const element = await showFiles(fakeRecord(undefined, { publicLinks: false }), {
      storageMode: 'Standard',
    });
    (await find(element, 'button', 'Claim')).focus();
    await press('Tab', 'Enter');
    expect(await itemsOf(element)).to.eql([
      'Preview',
      'Download',
      'View Details',
      'Edit Details',
      'Upload New Version',
      'Public Link Turned off by your administrator',
      'Remove from Record',
      'Delete',
    ]);
    await find(element, '[aria-disabled=true]', /^Public Link/);
    await press('Escape');
    expect(nameOf(focusedElement())).to.equal('Actions for Claim');
  });

  it('tells an administrator who can see the file', async () => {
    const record = fakeRecord();
    record.api.on('GET /me', { id: 'admin', permissions: ['Administrator'] });
    record.api.on('GET /access/viewers', {
      users: [{ id: 'u-2', name: 'Adjuster', role: null }],
      total: 1,
    });
    const element = await showFiles(record);
    await chooseItem(element, 'Actions for Report', 'Who Can See This');
    await shows(element, 'Adjuster');
    expect(record.api.calls('GET /access/viewers')[0].query.file).to.equal('Report');
  });
});
