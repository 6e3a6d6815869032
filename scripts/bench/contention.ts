import { cpSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { runReport } from '../../components/client/index.js';
import { runImport, writeDeals } from './imports.js';
import { AFRESH, listUrl } from './lists.js';
import { load, percentile, timeOf } from './measure.js';
import { range, USUAL_USER } from './org.js';
import { REPORT } from './records.js';
import { costRow, type Row } from './results.js';
import { seedRecords } from './seed.js';
import { headersFor } from './server-process.js';
import { curl, upload, writeRandomFile } from './transfers.js';
import type { Workbench } from './workbench.js';

const PHASE_MS = 10_000;
const INTERVAL_MS = 10;

/** Requests leave on a clock and not after the last answer, so a stall counts for each it delays. */
async function p99While(
  work: () => Promise<unknown>,
  request: () => Promise<unknown>,
): Promise<number> {
  const times: Promise<number>[] = [];
  const clock = setInterval(() => times.push(timeOf(request)), INTERVAL_MS);
  try {
    for (const end = Date.now() + PHASE_MS; Date.now() < end;) await work();
  } finally {
    clearInterval(clock);
  }
  return percentile(await Promise.all(times), 0.99);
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
  const idle = await p99While(() => setTimeout(PHASE_MS), request);
  for (const [name, work] of Object.entries(loads)) {
    yield costRow(`List p99 during ${name}`, await p99While(work, request), ['Idle', idle], 5);
  }
  const all = (): Promise<unknown> => Promise.all(Object.values(loads).map((work) => work()));
  yield costRow(
    'List p99 during all four at once',
    await p99While(all, request),
    ['Idle', idle],
    5,
  );
}
