import { stringify } from 'csv-stringify/sync';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { importCommand } from '../../server/cli/import.js';
import { metadataCommand } from '../../server/cli/metadata.js';
import type { Client, TestServer } from './server.js';

/** Runs `fileward metadata …` or `fileward import …` in this process, against a listening server. */
export async function runCommand(server: TestServer, args: string[], user: Client = server.admin) {
  const [name, ...rest] = args;
  const command = name === 'metadata' ? metadataCommand() : importCommand();
  const result = { code: 0, out: '', err: '', json: undefined };
  for (const subcommand of command.commands) {
    subcommand.configureOutput({
      writeOut: (text) => (result.out += text),
      writeErr: (text) => (result.err += text),
    });
  }
  const [subcommand, ...options] = rest;
  await command.parseAsync(
    [subcommand, '--url', server.url, '--token', await user.token, ...options],
    { from: 'user' },
  );
  result.code = Number(process.exitCode);
  process.exitCode = 0;
  if (args.includes('--json')) result.json = JSON.parse(result.out);
  return result;
}

/** Writes files into `folder`. An object is written as JSON. */
export async function writeFiles(
  folder: string,
  files: Record<string, string | Uint8Array | object>,
) {
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** A new folder with these files, which goes when the server does. */
export async function folderWith(server: TestServer, files: Parameters<typeof writeFiles>[1] = {}) {
  return writeFiles(await mkdtemp(join(server.dataDir, 'input-')), files);
}

/** Rows as Salesforce exports them, under the first row's keys. */
export const csv = (rows: object[], columns = Object.keys(rows[0])) =>
  stringify(rows, { header: true, columns, quoted: true, quoted_empty: true });
