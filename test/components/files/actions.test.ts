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
  press,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';
import {
  act,
  chooseItem,
  clickButton,
  clickInDialog,
  dialogCloses,
  eventsOf,
  fakeRecord,
  file,
  lists,
  numbered,
  showFiles,
} from './harness.js';

describe('restricting a file', () => {
  it('sets a category by keyboard, and returns the focus', async () => {
    const element = await showFiles(fakeRecord());
    const changes = eventsOf(element, 'categorychange');
    await act(element, 'Claim', 'Set Category');
    await until(() => nameOf(focusedElement()) === 'No Category');
    await expectAccessible(element);
    await press('ArrowDown', 'Enter');
    await find(element, '[part=category]', 'Medical Records');
    await dialogCloses(element);
    expect(changes).to.eql([{ fileId: 'Claim', category: 'Medical Records' }]);
    expect(nameOf(focusedElement())).to.equal('Actions for Claim');
  });

  it('keeps the dialog open on a refusal, and clears a category that is no longer in use', async () => {
    const record = fakeRecord([file('Claim', { category: 'Old' })]);
    const element = await showFiles(record);
    await act(element, 'Claim', 'Set Category');
    await shows(element, 'Old No longer in use');
    record.api.on('PUT /files/:id/category', apiError(403, 'forbidden', 'You may not.'));
    await click(find(element, '[type=radio]', 'No Category'));
    await clickInDialog(element, 'Save');
    await find(await find(element, 'fileward-dialog'), '[role=alert]', 'You may not.');
    expect(record.api.calls('PUT /files/:id/category')[0].body).to.eql({ category: null });
  });

  it('marks a file private, and says so when a change hides it', async () => {
    const record = fakeRecord();
    const element = await showFiles(record);
    const changes = eventsOf(element, 'privatechange');
    await act(element, 'Claim', 'Mark as Private');
    await find(element, '[role=img]', 'Private');
    record.api.on('PUT /files/:id/private', () => {
      record.drop('Claim');
      return file('Claim', { visible: false });
    });
    await act(element, 'Claim', 'Remove Private');
    await announced(element, '“Claim” was changed, and you can no longer see it.');
    await lists(element, 'Report');
    expect(changes).to.eql([true, false].map((value) => ({ fileId: 'Claim', private: value })));
    expect(nameOf(focusedElement())).to.equal('Report');
  });
});

describe('removing a file', () => {
  it('deletes after asking, and undoes it', async () => {
    const record = fakeRecord();
    record.api.on('POST /files/:id/restore', () => void record.files.push(file('Claim')));
    const element = await showFiles(record);
    await act(element, 'Claim', 'Delete');
    await shows(element, 'Files stay in the trash for 30 days');
    await press('Escape');
    await dialogCloses(element);
    expect(record.api.calls('DELETE /files/:id')).to.be.empty;
    await act(element, 'Claim', 'Delete');
    await clickInDialog(element, 'Delete');
    await lists(element, 'Report');
    await clickButton(element, 'Undo');
    await lists(element, 'Report', 'Claim');
  });

  it('undoes a removal on the record that it was made on', async () => {
    const record = fakeRecord();
    record.api.on('PUT /records/:record/files/:id', undefined);
    const element = await showFiles(record);
    await act(element, 'Claim', 'Remove from Record');
    await clickInDialog(element, 'Remove');
    await lists(element, 'Report');
    element.recordId = 'acct-2';
    await clickButton(element, 'Undo');
    const link = await until(() => record.api.calls('PUT /records/:record/files/:id')[0]);
    expect(link).to.deep.include({
      path: '/records/acct-1/files/Claim',
      query: { mode: 'Isolated' },
    });
  });
});

describe('many files', () => {
  it('deletes every file but one, on every page, and names those refused', async () => {
    const record = fakeRecord(numbered(250));
    record.api.on('POST /files/bulk', ({ body: { fileIds } }) => ({
      done: fileIds.filter((id) => id !== 'File 240'),
      refused: fileIds.includes('File 240') ? [{ id: 'File 240', message: 'Not yours.' }] : [],
    }));
    const element = await showFiles(record);
    await chooseItem(element, 'More actions', 'Select all');
    await click(find(element, 'input', 'Select File 2'));
    await shows(element, '249 selected');
    await clickButton(element, 'Delete');
    await shows(element, 'Move 249 files to the trash?');
    await clickInDialog(element, 'Delete');
    await shows(element, '1 file was not changed File 240 Not yours.');
    await shows(element, '248 files were moved to the trash.');
    const batches = record.api.calls('POST /files/bulk').map(({ body }) => body.fileIds);
    expect(batches.map((ids) => ids.length)).to.eql([200, 49]);
    expect(batches.flat()).not.to.include('File 2');
    await expectAccessible(element);
  });

  it('categorises the selected files only once a category has been chosen', async () => {
    const record = fakeRecord();
    record.api.on('POST /files/bulk', ({ body }) => ({ done: body.fileIds, refused: [] }));
    const element = await showFiles(record);
    await click(find(element, 'input', 'Select Claim'));
    await click(find(element, 'input', 'Select Report'));
    await clickButton(element, 'Set Category');
    await clickInDialog(element, 'Save');
    await click(find(element, '[type=radio]', 'Legal'));
    await clickInDialog(element, 'Save');
    await shows(element, '2 files were changed.');
    expect(record.api.calls('POST /files/bulk').map(({ body }) => body)).to.eql([
      { action: 'setCategory', category: 'Legal', fileIds: ['Claim', 'Report'] },
    ]);
    expect(textOf(element)).not.to.include('selected');
  });

  it('names the files that a ZIP lacks', async () => {
    const record = fakeRecord();
    record.api.on('POST /records/:id/archives', { id: 'zip', route: '/zip' });
    record.api.on('GET /archives/zip', {
      done: true,
      skipped: [{ name: 'Claim.txt', reason: 'Unreadable.' }],
    });
    const element = await showFiles(record);
    const followed = [];
    HTMLAnchorElement.prototype.click = function () {
      followed.push(this.href);
    };
    await chooseItem(element, 'More actions', 'Download All');
    await shows(element, '1 file was left out of the download Claim.txt Unreadable.');
    delete HTMLAnchorElement.prototype.click;
    expect(followed).to.eql([`${record.api.server}/api/v1/zip`]);
  });
});

describe('details', () => {
  it('sends only the edited field, and shows it afterwards', async () => {
    const record = fakeRecord();
    const element = await showFiles(record);
    await act(element, 'Claim', 'Edit Details');
    await fill(find(element, 'textarea'), 'Hail');
    await expectAccessible(element);
    await clickInDialog(element, 'Save');
    await dialogCloses(element);
    expect(record.api.calls('PATCH /files/:id')[0].body).to.eql({ description: 'Hail' });
    await act(element, 'Claim', 'View Details');
    await shows(element, 'File name Claim.txt Description Hail');
    await expectAccessible(element);
  });
});

describe('migration', () => {
  it('offers the Standard files, shows progress, and lists them when done', async () => {
    const record = fakeRecord([], { migration: { files: 2, runningId: null } });
    const job = { id: 'job', total: 2, migrated: 1, done: false };
    record.api.on('POST /records/:id/migrations', job).on('GET /migrations/job', job);
    const element = await showFiles(record);
    const done = eventsOf(element, 'migrationdone');
    await clickButton(element, 'Migrate Existing Files');
    await clickInDialog(element, 'Migrate Existing Files');
    await shows(element, 'Migrating files: 1 of 2');
    await expectAccessible(element);
    record.files = numbered(2);
    record.overview.migration.files = 0;
    Object.assign(job, { migrated: 2, done: true });
    await shows(element, '2 files were migrated.');
    await lists(element, 'File 1', 'File 2');
    expect(done).to.eql([{ migrated: 2 }]);
    expect(all(element, 'progress')).to.be.empty;
  });

  it('follows a job that was already running, and reports its failure', async () => {
    const record = fakeRecord([], { migration: { files: 2, runningId: 'job' } });
    record.api.on('GET /migrations/job', { total: 2, migrated: 0, done: true, failed: true });
    const element = await showFiles(record);
    await shows(element, 'The migration stopped early.');
    await find(element, 'button', 'Migrate Existing Files');
  });
});
