import { consoleApi, openConsole, patient } from '../../support/browser/console.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fill,
  find,
  never,
  press,
  shows,
  until,
} from '../../support/browser/index.js';

const LIST = 'GET /objects/Patient/records';
const listOf = (...records) => ({ records, total: records.length, nextCursor: null });

describe('a list view', () => {
  it('keeps its order and search in the address, and pages with the cursor', async () => {
    const api = consoleApi({
      [LIST]: ({ query }) =>
        query.cursor
          ? { ...listOf(patient(2)), total: 51 }
          : { ...listOf(patient(1, { restricted: true })), total: 51, nextCursor: 'next' },
    });
    const page = await openConsole(api, '/objects/Patient?sort=Age');
    await shows(page, '51 records • Sorted by Age');
    await expectAccessible(page);
    await click(find(page, 'button', 'Age'));
    await fill(find(page, 'input', 'Search this list'), 'pat');
    await until(() => api.calls(LIST).at(-1).query.q === 'pat');
    expect(location.hash).to.equal('#/objects/Patient?sort=-Age&q=pat');
    await click(find(page, 'button:enabled:not([aria-disabled=true])', 'Next Page'));
    await shows(page, 'Patient 2');
    expect(api.calls(LIST).at(-1).query).to.include({ sort: '-Age', q: 'pat', cursor: 'next' });
  });

  it('shows that it cannot turn a page while one loads', async () => {
    const api = consoleApi({ [LIST]: { ...listOf(patient(1)), total: 51, nextCursor: 'next' } });
    const page = await openConsole(api, '/objects/Patient');
    const next = await find(page, 'button[aria-disabled=false]', 'Next Page');
    api.on(LIST, never);
    await click(find(page, 'button', 'Age'));
    await until(() => next.ariaDisabled === 'true');
  });

  it('creates a record with typed values, and keeps them when one is refused', async () => {
    const error = { code: 'invalid_value', message: 'Age is too high.', field: 'Age' };
    const api = consoleApi({
      [LIST]: listOf(),
      'POST /objects/Patient/records': ({ body }) =>
        body.fields.Age > 150 ? Response.json({ error }, { status: 422 }) : patient(3),
    });
    const page = await openConsole(api, '/objects/Patient');
    await click(find(page, 'button', 'New'));
    await fill(find(page, '#field-Name'), 'Patient 3');
    await choose(find(page, '#field-Ward'), 'West');
    await fill(find(page, '#field-Age'), '400');
    await press('Enter');
    await shows(page, 'Age is too high.');
    await expectAccessible(page);
    await fill(find(page, '#field-Age[aria-invalid=true]'), '40');
    await press('Enter');
    await until(() => location.hash === '#/records/p3');
    expect(api.calls('POST /objects/Patient/records')[1].body).to.deep.equal({
      fields: { Name: 'Patient 3', Ward: 'West', Age: 40 },
    });
  });

  it('restores a deleted record', async () => {
    const api = consoleApi({
      [LIST]: listOf(patient(1, { can: ['restore'] })),
      'POST /records/p1/restore': patient(1),
    });
    const page = await openConsole(api, '/objects/Patient?view=deleted');
    const restore = await find(page, 'button', 'Restore Patient 1');
    api.on(LIST, listOf());
    await click(restore);
    await shows(page, 'No deleted records');
    expect(api.calls(LIST)[0].query.deleted).to.equal('true');
    expect(api.calls('POST /records/p1/restore')).to.have.length(1);
  });
});

describe('a record page', () => {
  it('saves only what was changed, so that a hidden lookup keeps its value', async () => {
    const api = consoleApi({ 'GET /records/p1': patient(1), 'PATCH /records/p1': patient(1) });
    const page = await openConsole(api, '/records/p1');
    await click(find(page, 'button', 'Edit'));
    await fill(find(page, '#field-Age'), '');
    await press('Enter');
    await shows(page, '“Patient 1” was saved.');
    expect(api.calls('PATCH /records/p1')[0].body).to.deep.equal({ fields: { Age: null } });
  });

  it('shows history, and no action that the user may not take', async () => {
    const change = { at: '2026-03-01', userName: 'Doctor', field: '$visibility' };
    const entries = [{ ...change, oldValue: [], newValue: ['VIP', 'Night'] }];
    const api = consoleApi({
      'GET /records/p1': patient(1, { can: [] }),
      'GET /records/p1/history': { entries, nextCursor: null },
    });
    const page = await openConsole(api, '/records/p1?tab=history');
    await shows(page, 'Doctor Visibility VIP and Night');
    expect(all(page, 'button', /^(Edit|Delete)$/)).to.have.length(0);
  });

  it('asks for nothing more about a record that is not found', async () => {
    const api = consoleApi({ 'GET /records/p9': apiError(404, 'not_found') });
    await shows(await openConsole(api, '/records/p9'), 'Record not found');
    expect(api.requests.filter(({ path }) => path.includes('p9'))).to.have.length(1);
  });
});

describe('importing records', () => {
  const PREVIEW = 'POST /objects/Patient/imports/preview';

  it('names a problem, reads the file anew as told, and follows the import', async () => {
    const columns = [{ header: 'age', field: 'Age' }];
    const preview = { encoding: 'utf-8', columns, rows: [[1.234]], rowCount: 1, problems: [] };
    const problems = [
      '1,234 is ambiguous. Settle it with --decimal point or --decimal comma.',
      'The text is not UTF-8. Name its encoding with --encoding, such as shift_jis.',
      "The id has files. Pass --adopt-files to put them under the record's rules.",
    ].map((problem) => ({ row: 2, column: 'age', problem }));
    const done = { id: 'j1', done: true, success: true, created: 1, updated: 0, problems: [] };
    const api = consoleApi({
      [PREVIEW]: ({ query }) => (query.decimal ? preview : { ...preview, problems }),
      'POST /objects/Patient/imports': { id: 'j1' },
      'GET /record-imports/j1': done,
    });
    const page = await openConsole(api, '/objects/Patient/import');
    const input = await find<HTMLInputElement>(page, 'input', 'CSV file');
    const chosen = new DataTransfer();
    chosen.items.add(new File(['age\n"1,234"\n'], 'patients.csv'));
    input.files = chosen.files;
    input.dispatchEvent(new Event('change'));
    await shows(page, '2 age 1,234 is ambiguous. Settle it with “Point (1,234.5)” or “Comma');
    await shows(page, 'The text is not UTF-8. Save the file as CSV in UTF-8.');
    await shows(page, 'The id has files. Give the row another Id');
    expect(all(page, 'button', 'Import')).to.have.length(0);

    await choose(find(page, 'select', 'Decimal mark'), 'Comma (1.234,5)');
    await click(find(page, 'button', 'Import'));
    await shows(page, 'The import is complete: 1 created, 0 updated.');
    expect(api.calls('POST /objects/Patient/imports')[0].query).to.include({ decimal: 'comma' });
  });
});
