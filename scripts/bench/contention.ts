import { cpSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { runReport } from '../../components/client/index.js';
import { runImport, writeDeals } from './imports.js';
import { AFRESH, listUrl } from './lists.js';
import { load, percentile, run, timeOf } from './measure.js';
import { range, USUAL_USER } from './org.js';
import { REPORT } from './records.js';
import { costRow, type Row } from './results.js';
import { seedRecords } from './seed.js';
import { headersFor } from './server-process.js';
import { curl, upload, writeRandomFile } from './transfers.js';
import type { Workbench } from './workbench.js';

const ROUNDS = 5;
const TURN_MS = 5000;
/** What a load leaves the server to tidy up counts against it, and not against the next. */
const AFTERMATH_MS = 1000;
const INTERVAL_MS = 10;

type Work = () => Promise<unknown>;

/** Requests leave on a clock and not after the last answer, so a stall counts for each it delays. */
async function timesWhile(loads: Work[], request: Work): Promise<number[]> {
  const times: Promise<number>[] = [];
  const clock = setInterval(() => times.push(timeOf(request)), INTERVAL_MS);
  // A short load starts again for as long as a longer one is still in its first run.
  const [end, unfinished] = [Date.now() + TURN_MS, new Set(loads)];
  const repeat = async (work: Work): Promise<void> => {
    while (unfinished.size > 0 || Date.now() < end)
      await work().then(() => unfinished.delete(work));
  };
  await Promise.all(loads.map(repeat))
    .then(() => setTimeout(AFTERMATH_MS))
    .finally(() => clearInterval(clock));
  return Promise.all(times);
}

export async function* contention(bench: Workbench): AsyncGenerator<Row> {
  const [dataDir, inputs] = [bench.newFolder(), bench.newFolder()];
  cpSync(await bench.org('files', 1_000_000), dataDir, { recursive: true });
  seedRecords(dataDir, 1_000_000);
  const server = await bench.serve(dataDir);
  const [large, deals] = [writeRandomFile(inputs, 'large.bin', 512), writeDeals(inputs, 100_000)];
  for (const number of range(64))
    await upload(server, 'many', writeRandomFile(inputs, `${number}.bin`, 4));

  const headers = { ...(await headersFor({ sub: USUAL_USER })), ...AFRESH };
  const request = (): Promise<unknown> => load(listUrl(server, 'large'), headers);
  const loads = {
    'an upload': () =>
      curl(
        `${server.url}/api/v1/records/busy/files?name=large.bin`,
        '/dev/null',
        '-X',
        'POST',
        '-T',
        large,
      ),
    'a ZIP': () => curl(`${server.url}/api/v1/records/many/files.zip`),
    'an import': () => runImport(server, ['records', deals, '--object', 'Deal']),
    'a report': () => runReport(server.admin, REPORT),
  };
  for (let warmUp = 0; warmUp < 2000; warmUp++) await request();
  const cases = [
    ['idle', [() => setTimeout(TURN_MS)]],
    ...Object.entries(loads).map(([name, work]) => [name, [work]]),
    ['all four at once', Object.values(loads)],
  ] as [string, Work[]][];
  const samples = cases.map(([name, works]) => ({ name, works, p99s: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { works, p99s } of samples) {
      // What the last turn left for the disk must not slow this one, least of all the idle one.
      await run('sync');
      p99s.push(percentile(await timesWhile(works, request), 0.99));
    }
  }
  const [idle, ...busy] = samples.map(({ name, p99s }) => ({ name, p99: percentile(p99s, 0.5) }));
  for (const { name, p99 } of busy) {
    yield costRow(`List p99 during ${name}`, p99, ['Idle', idle?.p99 ?? NaN], 5);
  }
}
