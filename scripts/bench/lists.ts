import assert from 'node:assert/strict';
import { SortOrder, type FileList } from '../../server/files/schemas.js';
import { load, medians, percentile, requestsPerSecond, type Headers } from './measure.js';
import { NARROW_USER, USUAL_USER } from './org.js';
import { costRow, show, speedRow, type Row } from './results.js';
import { loadPostgres } from './row-level-security.js';
import { headersFor, type ServerProcess } from './server-process.js';
import { postgresUrl, type Workbench } from './workbench.js';

const FILES = 1_000_000;
const TIMING = { rounds: 10, turnMs: 150 };

/** Makes Fileward work the page out anew, as it must after every change to the list. */
export const AFRESH = { 'Cache-Control': 'no-cache' };

export const listUrl = ({ url }: ServerProcess, record: string, query = ''): string =>
  `${url}/api/v1/records/${record}/files?mode=Isolated${query}`;

const readList = async (url: string, headers: Headers): Promise<FileList> =>
  JSON.parse(String(await load(url, headers)));

async function* againstOtherDesigns(
  server: ServerProcess,
  baselines: ServerProcess,
): AsyncGenerator<Row> {
  const urls = {
    fileward: listUrl(server, 'large'),
    policy: `${baselines.url}/policy/large`,
    casl: `${baselines.url}/casl/large`,
  };
  for (const sub of [USUAL_USER, NARROW_USER]) {
    const headers = await headersFor({ sub });
    const answers = await Promise.all(Object.values(urls).map((url) => readList(url, headers)));
    const [ours, ...theirs] = answers.map(({ files, total }) => [total, files.map(({ id }) => id)]);
    assert.deepEqual(theirs, [ours, ours]);
  }
  const user = await headersFor({ sub: USUAL_USER });
  const { afresh, repeated, policy, casl } = await medians(
    {
      afresh: () => load(urls.fileward, { ...user, ...AFRESH }),
      repeated: () => load(urls.fileward, user),
      policy: () => load(urls.policy, user),
      casl: () => load(urls.casl, user),
    },
    TIMING,
  );
  for (const [work, ms] of [
    ['First page and total of 100,000 files', afresh],
    ['The same, unchanged since last asked', repeated],
  ] as const) {
    yield speedRow(work, ms, ['PostgreSQL row-level security', policy], 50);
    yield speedRow(work, ms, ['Fetch, then CASL', casl], 100);
  }
}

async function deepCursor(url: string, headers: Headers): Promise<string> {
  const { total } = await readList(url, headers);
  return `${url}&cursor=${(await readList(`${url}&offset=${total - 500}`, headers)).nextCursor}`;
}

async function* againstASmallRecord(server: ServerProcess): AsyncGenerator<Row> {
  const usual = { ...(await headersFor({ sub: USUAL_USER })), ...AFRESH };
  const narrow = { ...(await headersFor({ sub: NARROW_USER })), ...AFRESH };
  const cases = {
    'First page': [] as Row[],
    'Deep page': [] as Row[],
    'First page for a user who sees 1%': [] as Row[],
  };
  for (const sort of SortOrder.options) {
    const [small, large] = [
      listUrl(server, 'small', `&sort=${sort}`),
      listUrl(server, 'large', `&sort=${sort}`),
    ];
    const deep = await deepCursor(large, usual);
    assert.equal((await readList(small, usual)).files.length, 50);
    const times = await medians(
      {
        small: () => load(small, usual),
        'First page': () => load(large, usual),
        'Deep page': () => load(deep, usual),
        'First page for a user who sees 1%': () => load(large, narrow),
      },
      { ...TIMING, turnMs: 50 },
    );
    for (const [work, rows] of Object.entries(cases)) {
      rows.push(
        costRow(
          `${work}, in the worst of six sorts`,
          times[work as keyof typeof cases],
          ['The 50-file record', times.small],
          2,
        ),
      );
    }
  }
  for (const rows of Object.values(cases))
    yield* rows.toSorted((a, b) => Number(b.figure) - Number(a.figure)).slice(0, 1);
}

async function* againstABareHandler(
  server: ServerProcess,
  baselines: ServerProcess,
): AsyncGenerator<Row> {
  const [user, url, bareUrl] = [
    await headersFor({ sub: USUAL_USER }),
    listUrl(server, 'large'),
    `${baselines.url}/bare`,
  ];
  await fetch(bareUrl, { method: 'PUT', body: new Uint8Array(await load(url, user)) });
  assert.deepEqual(await load(bareUrl, user), await load(url, user));
  const rates = { bare: [] as number[], repeated: [] as number[], afresh: [] as number[] };
  while (rates.bare.length < 9) {
    rates.bare.push(await requestsPerSecond(bareUrl, user));
    rates.repeated.push(await requestsPerSecond(url, user));
    rates.afresh.push(await requestsPerSecond(url, { ...user, ...AFRESH }));
  }
  const bare = percentile(rates.bare, 0.5);
  for (const [work, measured] of [
    ['Lists per second', rates.afresh],
    ['The same, unchanged since last asked', rates.repeated],
  ] as const) {
    const rate = percentile(measured, 0.5);
    yield {
      work,
      measured: show(rate, '/s'),
      baseline: `A bare Hono handler: ${show(bare, '/s')}`,
      figure: rate / bare,
      unit: '× the speed',
      target: { atLeast: 0.5 },
    };
  }
}

export async function* lists(bench: Workbench): AsyncGenerator<Row> {
  const dataDir = await bench.org('files', FILES);
  await loadPostgres(postgresUrl(), FILES);
  const server = await bench.serve(dataDir);
  const baselines = await bench.start([
    '--import',
    'tsx',
    'scripts/bench/baseline-server.ts',
    dataDir,
  ]);
  // First, since it also warms both servers up.
  yield* againstABareHandler(server, baselines);
  yield* againstASmallRecord(server);
  yield* againstOtherDesigns(server, baselines);
}
