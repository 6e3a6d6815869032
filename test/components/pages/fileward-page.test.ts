import '../../../components/pages/fileward-page.js';
import type { FilewardPage } from '../../../components/pages/fileward-page.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fakeApi,
  find,
  fixture,
  html,
  never,
  oneEvent,
  shows,
  textOf,
  until,
  type FakeApi,
} from '../../support/browser/index.js';
import { COUNTRY, dataTile, part, text } from './fixtures.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const NAME = { field: 'name', fn: null, label: 'Name', type: 'text' };
const COUNT = { field: null, fn: 'count', label: 'Count', type: 'number' };

const BOARD = {
  name: 'Board',
  label: 'Sales board',
  description: '',
  building: false,
  filters: [COUNTRY],
  parts: [
    part('section', 'Overview', {
      parts: [
        dataTile('figure', 'Total'),
        dataTile('chart', 'Trend', { chart: 'line' }),
        text('Note', { text: MARKUP }),
        dataTile('figure', 'Related', { recordField: 'parent' }),
      ],
    }),
    part('chapter', 'Details', {
      parts: [part('page', 'Rows', { parts: [dataTile('table', 'List')] })],
    }),
    part('chapter', 'Emptied', { parts: [] }),
  ],
};

const serve = () =>
  fakeApi({
    'GET /pages/Board': BOARD,
    'GET /pages/Board/filters/Country/options': {
      type: 'picklist',
      values: ['France'],
      truncated: false,
    },
    'GET /pages/Board/tiles/:id/data': ({ params: { id }, query }) =>
      id === 'Total' || id === 'Related'
        ? { columns: [COUNT], rows: [[query['filter.Country'] ? 7 : 1234.567]], truncated: false }
        : {
            columns: [NAME, COUNT],
            rows: [
              [MARKUP, 1],
              [null, 2],
            ],
            truncated: id === 'List',
          },
  });

const open = (api: FakeApi, { noUrl = false, recordId = '' } = {}) =>
  fixture<FilewardPage>(
    html`<fileward-page
      server=${api.server}
      token="t"
      name="Board"
      record-id=${recordId}
      no-url=${noUrl}
    ></fileward-page>`,
  );

describe('<fileward-page>', () => {
  const address = location.href;
  afterEach(() => history.replaceState(null, '', address));

  it('shows each kind of tile, with users’ text as text', async () => {
    const api = serve();
    const page = await open(api);
    await shows(page, 'Total 1,234.57');
    await shows(await find(page, 'fileward-chart'), `${MARKUP} 1 (Empty) 2`);
    await shows(page, `Note ${MARKUP}`);
    expect(textOf(page)).not.to.match(/Related|Emptied/);
    expect(api.calls('GET /pages/Board')[0].query).to.deep.equal({ embedded: 'true' });
    await expectAccessible(page);

    await click(find(page, 'button', 'Rows'));
    await shows(page, `Name Count ${MARKUP} 1 2 Only the first 2 are shown.`);
    expect(all(page, 'img')).to.have.length(0);
    await expectAccessible(page);
  });

  it('passes its record to the tiles that need one', async () => {
    const api = serve();
    await shows(await open(api, { recordId: 'acct-1' }), 'Related 1,234.57');
    expect(api.calls('GET /pages/Board/tiles/Related/data')[0].query.record).to.equal('acct-1');
  });

  it('keeps its filters in the URL beside the host’s own parameters, and reads them back', async () => {
    const page = await open(serve());
    await shows(page, 'Total 1,234.57');
    const country = await find<HTMLSelectElement>(page, 'select', 'Country');
    await until(() => country.length === 2);
    const changed = oneEvent(page, 'pagestatechange');
    await choose(country, 'France');
    expect((await changed).detail).to.deep.equal({
      name: 'Board',
      page: '',
      filters: { Country: 'France' },
    });
    await shows(page, 'Total 7');
    expect(location.href).to.equal(`${address}&Board.filter.Country=France`);
    await shows(await open(serve()), 'Total 7');
  });

  it('leaves the URL alone with no-url', async () => {
    const page = await open(serve(), { noUrl: true });
    await click(find(page, 'button', 'Rows'));
    await find(page, 'table', 'List');
    expect(location.href).to.equal(address);
  });

  it('confines a failure to its tile, which can be tried again', async () => {
    const api = serve().on(
      'GET /pages/Board/tiles/Total/data',
      apiError(422, 'time_limit', 'Too slow.'),
    );
    const page = await open(api);
    await shows(page, 'Total Too slow.');
    await find(page, 'fileward-chart');
    api.on('GET /pages/Board/tiles/Total/data', { columns: [COUNT], rows: [[5]] });
    await click(find(page, 'button', 'Try Again'));
    await shows(page, 'Total 5');
  });

  it('shows nothing of one user while the next one’s page loads', async () => {
    const api = serve();
    const page = await open(api);
    await shows(page, 'Total 1,234.57');
    api.on('GET /pages/Board', never);
    page.token = 'another';
    await shows(page, /^Loading…$/);
  });

  it('says when a page is missing, empty, or not named', async () => {
    const page = await open(fakeApi());
    await shows(page, 'This page is not available');
    await expectAccessible(page);
    await shows(
      await open(serve().on('GET /pages/Board', { ...BOARD, parts: [] })),
      'nothing to show',
    );
    page.name = '';
    await shows(page, 'Set the name attribute');
  });
});
