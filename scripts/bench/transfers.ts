import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { appendFileSync, createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { uploadFile } from '../../components/client/index.js';
import { MEGABYTE } from '../../server/platform/units.js';
import { freePort, startNginx } from '../nginx.js';
import { medians, run } from './measure.js';
import { range } from './org.js';
import { show, speedRow, type Row } from './results.js';
import { ADMIN, peakMemoryOf, tokenFor, type ServerProcess } from './server-process.js';
import type { Workbench } from './workbench.js';

export function writeRandomFile(folder: string, name: string, megabytes: number): string {
  for (let left = megabytes; left > 0; left -= 4)
    appendFileSync(join(folder, name), randomBytes(4 * MEGABYTE));
  return join(folder, name);
}

export async function upload(
  { admin }: ServerProcess,
  recordId: string,
  path: string,
): Promise<string> {
  const body = createReadStream(path, { highWaterMark: MEGABYTE }) as unknown as ReadableStream;
  return (await uploadFile(admin, { recordId }, path.split('/').at(-1) ?? '', body)).id;
}

export async function curl(url: string, into = '/dev/null', ...flags: string[]): Promise<void> {
  await run('curl', [
    '-fsS',
    '-H',
    `Authorization: Bearer ${await tokenFor(ADMIN)}`,
    '-o',
    into,
    ...flags,
    url,
  ]);
}

async function* download(bench: Workbench): AsyncGenerator<Row> {
  const [folder, port, server] = [
    bench.newFolder(),
    await freePort(),
    await bench.serve(bench.newFolder()),
  ];
  const original = writeRandomFile(folder, 'large.bin', 1024);
  const stopNginx = await startNginx(folder, port, 'root .; sendfile on; tcp_nopush on;');
  try {
    const urls = [
      `${server.url}/api/v1/files/${await upload(server, 'one', original)}/content`,
      `http://127.0.0.1:${port}/large.bin`,
    ] as const;
    for (const url of urls) {
      await curl(url, join(folder, 'copy'));
      await run('cmp', [original, join(folder, 'copy')]);
    }
    rmSync(join(folder, 'copy'));
    await run('sync');
    const times = await medians(
      { fileward: () => curl(urls[0]), nginx: () => curl(urls[1]) },
      { rounds: 7 },
    );
    yield speedRow('Download of 1 GB', times.fileward, ['nginx', times.nginx], 0.7);
  } finally {
    stopNginx();
  }
}

/** Each entry's size, checksum and name. */
async function entriesOf(archive: string): Promise<string[]> {
  await run('unzip', ['-tq', archive]);
  const lines = (await run('unzip', ['-v', archive])).stdout
    .split('\n')
    .filter((line) => line.endsWith('.bin'));
  return lines
    .map((line) => line.trim().split(/ +/))
    .map((cells) => [cells[0], ...cells.slice(-2)].join())
    .sort();
}

async function* downloadAll(bench: Workbench): AsyncGenerator<Row> {
  const [folder, dataDir] = [bench.newFolder(), bench.newFolder()];
  const paths = range(256).map((number) => writeRandomFile(folder, `${number}.bin`, 4));
  const filling = await bench.serve(dataDir);
  for (const path of paths) await upload(filling, 'many', path);
  // A new process, so that its peak memory is the archive's.
  await filling.stop();
  const server = await bench.serve(dataDir);
  const url = `${server.url}/api/v1/records/many/files.zip`;
  const zip = (into: string): Promise<unknown> =>
    run('sh', ['-c', `zip -q0 - *.bin | cat > ${into}`], { cwd: folder });

  await Promise.all([curl(url, join(folder, 'ours.zip')), zip('theirs.zip')]);
  const entries = await entriesOf(join(folder, 'ours.zip'));
  assert.equal(entries.length, paths.length);
  assert.deepEqual(entries, await entriesOf(join(folder, 'theirs.zip')));
  for (const name of ['ours.zip', 'theirs.zip']) rmSync(join(folder, name));
  await run('sync');

  const times = await medians({ fileward: () => curl(url), zip: () => zip('/dev/null') });
  yield speedRow(
    'Download All of 1 GB in 256 files',
    times.fileward,
    ['`zip -0` into a pipe', times.zip],
    2,
  );
  const peak = peakMemoryOf(server.child);
  yield {
    work: "The server's peak memory meanwhile",
    measured: show(peak, 'MB'),
    figure: peak,
    unit: 'MB',
    target: { atMost: 200 },
  };
}

export async function* transfers(bench: Workbench): AsyncGenerator<Row> {
  yield* download(bench);
  yield* downloadAll(bench);
}
