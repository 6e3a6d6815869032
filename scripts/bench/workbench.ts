import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { FILE_RULES, RECORD_RULES } from './org.js';
import { seedFiles, seedRecords } from './seed.js';
import { CLI, ServerProcess } from './server-process.js';

const SEEDERS = { files: seedFiles, records: seedRecords };

export function postgresUrl(): string {
  const url = process.env.FILEWARD_TEST_DATABASE_URL;
  if (!url)
    throw new Error('Start the benchmarks with `npm run bench`, which supplies PostgreSQL.');
  return url;
}

/** The folders and servers of one run. */
export class Workbench {
  readonly #scratch = mkdtempSync(join(tmpdir(), 'fileward-bench-'));
  readonly #orgs: string;
  readonly #running: ServerProcess[] = [];

  constructor(keptFolder?: string) {
    this.#orgs = resolve(keptFolder ?? this.#scratch);
    mkdirSync(this.#orgs, { recursive: true });
  }

  newFolder(): string {
    return mkdtempSync(join(this.#scratch, 'data-'));
  }

  async start(args: string[], env?: Record<string, string>): Promise<ServerProcess> {
    const server = await ServerProcess.start(args, env);
    this.#running.push(server);
    return server;
  }

  serve(dataDir: string, env?: Record<string, string>): Promise<ServerProcess> {
    return this.start([CLI, 'serve', '--port', '0', '--data', dataDir], env);
  }

  /** The data folder of an org with that many files or records, which is built once. */
  async org(kind: keyof typeof SEEDERS, count: number): Promise<string> {
    const dataDir = join(this.#orgs, `${count}-${kind}`);
    if (existsSync(dataDir)) return dataDir;
    const unfinished = mkdtempSync(`${dataDir}-`);
    const server = await this.serve(unfinished);
    await server.deploy([...FILE_RULES, ...RECORD_RULES]);
    await server.stop();
    SEEDERS[kind](unfinished, count);
    renameSync(unfinished, dataDir);
    return dataDir;
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.#running.splice(0).map((server) => server.stop()));
  }

  async close(): Promise<void> {
    await this.stopAll();
    rmSync(this.#scratch, { recursive: true });
  }
}
