import { consoleApi, openConsole, user } from '../../support/browser/console.js';
import { deploymentRoutes, record, serveMetadata } from '../../support/browser/deployments.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fill,
  find,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';

const definition = {
  object: 'Patient',
  description: 'Who lies where',
  filter: null,
  groupBy: ['Ward'],
  aggregates: [{ fn: 'count' }, { fn: 'avg', field: 'Age' }],
  columns: [],
  chart: 'bar',
};

const result = {
  columns: [
    { field: 'Ward', fn: null, label: 'Ward', type: 'picklist' },
    { field: null, fn: 'count', label: 'Count', type: 'number' },
    { field: 'Age', fn: 'avg', label: 'Average of Age', type: 'number' },
  ],
  rows: [
    ['<b>East</b>', 1200, 40.126],
    [null, 1, null],
  ],
  totals: [null, 1201, 40.126],
  truncated: false,
};

const reportsApi = (routes = {}) =>
  consoleApi({
    'GET /reports': { reports: [{ name: 'Wards', label: 'By ward', ...definition }] },
    'GET /reports/Wards/results': result,
    'POST /reports/run': result,
    ...deploymentRoutes,
    ...routes,
  });

describe('a saved report', () => {
  it('opens from the list, with its chart, groups and totals', async () => {
    const page = await openConsole(reportsApi(), '/reports');
    await click(find(page, 'a', 'By ward'));
    const table = await find(page, 'table.table:has(tfoot)');
    expect(textOf(table)).to.equal(
      'Ward Record Count Average of Age <b>East</b> 1,200 40.13 (empty) 1 Total 1,201 40.13',
    );
    const canvas = await find<HTMLCanvasElement>(page, 'canvas');
    await until(() => canvas.getContext('2d')?.getImageData(0, 0, 300, 150).data.some(Boolean));
    await expectAccessible(page);
  });

  it('offers no editing to someone who is no administrator', async () => {
    const page = await openConsole(reportsApi({ 'GET /me': user('nurse') }), '/reports/Wards');
    await find(page, 'button', 'Export CSV');
    expect([...all(page, 'a', 'Edit'), ...all(page, 'button', 'Delete')]).to.be.empty;
  });

  it('says when it fails, is cut short, is empty or is missing', async () => {
    const api = reportsApi({ 'GET /reports/Wards/results': apiError(422, 'time_limit', 'Slow.') });
    const page = await openConsole(api, '/reports/Wards');
    await shows(page, 'Slow.');
    api.on('GET /reports/Wards/results', { ...result, truncated: true });
    await click(find(page, 'button', 'Refresh'));
    await shows(page, 'Only the first 2 rows are shown.');
    api.on('GET /reports/Wards/results', { ...result, rows: [] });
    await click(find(page, 'button', 'Refresh'));
    await shows(page, 'No records match');
    location.hash = '/reports/Other';
    await shows(page, 'Report not found');
  });
});

describe('the report builder', () => {
  it('previews each change, and saves through a deployment', async () => {
    const api = serveMetadata(reportsApi(), []);
    const page = await openConsole(api, '/reports/-/new');
    await fill(find(page, 'input', /Report Name/), 'Per ward');
    await choose(find(page, 'select', 'Group By'), 'Ward');
    await choose(find(page, 'select', 'Chart'), 'Bar');
    await click(find(page, 'button', 'Add Condition'));
    await shows(page, 'Give each condition of the filter a value.');
    expect((await find<HTMLButtonElement>(page, 'button', 'Save')).disabled).to.be.true;
    await choose(find(page, 'select', 'Operator'), 'is not empty');
    const filter = { and: [{ field: 'Name', op: 'isSet' }] };
    const built = { filter, groupBy: ['Ward'], aggregates: [{ fn: 'count' }], chart: 'bar' };
    await until(() => JSON.stringify(api.calls('POST /reports/run')).includes('isSet'));
    await find(page, 'canvas');
    expect(api.calls('POST /reports/run').at(-1)?.body).to.deep.include(built);
    await expectAccessible(page);

    await click(find(page, 'button', 'Save'));
    await click(find(page, 'button[aria-disabled="false"]', 'Deploy'));
    await until(() => location.hash === '#/reports/Per_ward');
    const { records } = api.calls('POST /deployments').at(-1)?.body as {
      records: { label: string; fields: object }[];
    };
    expect(records[0]?.label).to.equal('Per ward');
    expect(records[0]?.fields).to.deep.include(built);
  });

  it('drops a sort once the columns have changed', async () => {
    const sorted = record('Report', 'Wards', { ...definition, sort: { column: 2 } });
    const api = serveMetadata(reportsApi(), [sorted]);
    const page = await openConsole(api, '/reports/Wards/edit');
    expect((await until(() => api.calls('POST /reports/run')[0])).body).to.have.property('sort');
    await choose(find(page, 'select', 'Group By'), 'No grouping');
    const { body } = await until(() => api.calls('POST /reports/run')[1]);
    expect(body).to.not.have.property('sort');
  });
});
