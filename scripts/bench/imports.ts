import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listFiles, listRecords } from '../../components/client/index.js';
import { dealFields, range, RECORD_RULES } from './org.js';
import { show, showTime, type Row } from './results.js';
import { ADMIN, CLI, peakMemoryOf, tokenFor, type ServerProcess } from './server-process.js';
import type { Workbench } from './workbench.js';

export interface Cost {
  ms: number;
  /** The peak of the server or of the command, whichever is higher. */
  megabytes: number;
}

function writeCsv(path: string, count: number, rowAt: (index: number) => object): string {
  writeFileSync(path, `${Object.keys(rowAt(0)).join()}\n`);
  for (let start = 0; start < count; start += 1000) {
    appendFileSync(
      path,
      range(1000)
        .map((index) => `${Object.values(rowAt(start + index)).join()}\n`)
        .join(''),
    );
  }
  return path;
}

export const writeDeals = (folder: string, count: number): string =>
  writeCsv(join(folder, 'deals.csv'), count, dealFields);

const idOf = (prefix: string, number: number): string => prefix + String(number).padStart(12, '0');

function writeDataExport(folder: string, count: number): string {
  mkdirSync(join(folder, 'ContentVersion'));
  for (const index of range(count))
    writeFileSync(join(folder, 'ContentVersion', idOf('068', index)), Buffer.alloc(20_000, index));
  writeCsv(join(folder, 'ContentVersion.csv'), count, (index) => ({
    Id: idOf('068', index),
    ContentDocumentId: idOf('069', index),
    VersionNumber: 1,
    Title: `Scan ${index}`,
    PathOnClient: `Scan ${index}.bin`,
    OwnerId: idOf('005', 1),
    SharingPrivacy: 'N',
  }));
  writeCsv(join(folder, 'ContentDocumentLink.csv'), count, (index) => ({
    ContentDocumentId: idOf('069', index),
    LinkedEntityId: idOf('001', 1),
  }));
  return folder;
}

export async function runImport(server: ServerProcess, args: string[]): Promise<Cost> {
  const env = { ...process.env, FILEWARD_URL: server.url, FILEWARD_TOKEN: await tokenFor(ADMIN) };
  const started = performance.now();
  const command = spawn(process.execPath, [CLI, 'import', ...args], { env, stdio: 'ignore' });
  let megabytes = 0;
  for (; command.exitCode === null && !command.signalCode; await setTimeout(50)) {
    megabytes = Math.max(megabytes, peakMemoryOf(command) || 0);
  }
  assert.equal(command.exitCode, 0, `fileward import ${args.join(' ')}`);
  return {
    ms: performance.now() - started,
    megabytes: Math.max(megabytes, peakMemoryOf(server.child)),
  };
}

async function importRecords(bench: Workbench, count: number): Promise<Cost> {
  const server = await bench.serve(bench.newFolder());
  await server.deploy(RECORD_RULES);
  const cost = await runImport(server, [
    'records',
    writeDeals(bench.newFolder(), count),
    '--object',
    'Deal',
  ]);
  assert.equal((await listRecords(server.admin, 'Deal', {})).total, count);
  await server.stop();
  return cost;
}

async function importFiles(bench: Workbench, count: number): Promise<Cost> {
  const server = await bench.serve(bench.newFolder());
  const cost = await runImport(server, ['files', writeDataExport(bench.newFolder(), count)]);
  assert.equal((await listFiles(server.admin, { recordId: idOf('001', 1) })).total, count);
  await server.stop();
  return cost;
}

const showCost = ({ ms, megabytes }: Cost): string => `${showTime(ms)}, ${show(megabytes, 'MB')}`;

export async function* imports(bench: Workbench): AsyncGenerator<Row> {
  const [tenth, million] = [
    await importRecords(bench, 100_000),
    await importRecords(bench, 1_000_000),
  ];
  yield {
    work: 'Importing 1,000,000 records',
    measured: showCost(million),
    baseline: `100,000: ${showCost(tenth)}`,
    figure: million.megabytes,
    unit: 'MB',
    target: { atMost: 300 },
  };
  const [few, many] = [await importFiles(bench, 1000), await importFiles(bench, 10_000)];
  yield {
    work: 'Importing 10,000 files',
    measured: showCost(many),
    baseline: `1,000: ${showCost(few)}`,
    figure: many.megabytes / few.megabytes,
    unit: '× the memory',
  };
}
