import { statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { uploadFile } from '../../components/client/index.js';
import { AFRESH, listUrl } from './lists.js';
import { load, medians, timeOf } from './measure.js';
import { range, USUAL_USER } from './org.js';
import { costRow, show, type Row } from './results.js';
import { headersFor, peakMemoryOf, type ServerProcess } from './server-process.js';
import { postgresUrl, type Workbench } from './workbench.js';

const CLIENTS = 16;
const UPLOADS_EACH = 100;

async function uploadsPerSecond({ admin }: ServerProcess): Promise<number> {
  const bytes = new Uint8Array(20_000);
  async function keepUploading(client: number): Promise<void> {
    for (const number of range(UPLOADS_EACH))
      await uploadFile(admin, { recordId: `record-${client}` }, `${number}.bin`, bytes);
  }
  return (
    (CLIENTS * UPLOADS_EACH * 1000) /
    (await timeOf(() => Promise.all(range(CLIENTS).map(keepUploading))))
  );
}

async function emptyPostgresDatabase(): Promise<string> {
  const client = new pg.Client(postgresUrl());
  await client.connect();
  await client.query('create database sizing').finally(() => client.end());
  return Object.assign(new URL(postgresUrl()), { pathname: '/sizing' }).href;
}

export async function* sizing(bench: Workbench): AsyncGenerator<Row> {
  const folders = {
    tenth: await bench.org('files', 100_000),
    million: await bench.org('files', 1_000_000),
  };
  const [tenth, million] = [await bench.serve(folders.tenth), await bench.serve(folders.million)];
  const headers = { ...(await headersFor({ sub: USUAL_USER })), ...AFRESH };
  const list = (server: ServerProcess) => () => load(listUrl(server, 'large'), headers);
  const times = await medians(
    { tenth: list(tenth), million: list(million) },
    { rounds: 10, turnMs: 150 },
  );
  yield costRow(
    'A list, in an org of 1,000,000 files',
    times.million,
    ['Of 100,000', times.tenth],
    2,
  );
  const [less, more] = [peakMemoryOf(tenth.child), peakMemoryOf(million.child)];
  yield {
    work: "The server's peak memory meanwhile",
    measured: show(more, 'MB'),
    baseline: `Of 100,000: ${show(less, 'MB')}`,
    figure: more / less,
    unit: '× the memory',
  };
  yield {
    work: 'Database size per file, without its text or audit entries',
    measured: show(statSync(join(folders.million, 'fileward.db')).size / 1_000_000, 'bytes'),
  };

  const databases = { SQLite: '', PostgreSQL: await emptyPostgresDatabase() };
  for (const [name, url] of Object.entries(databases)) {
    const server = await bench.serve(bench.newFolder(), { FILEWARD_DATABASE_URL: url });
    yield {
      work: `Uploads of 20 KB from ${CLIENTS} clients, on ${name}`,
      measured: show(await uploadsPerSecond(server), '/s'),
    };
    await server.stop();
  }
}
