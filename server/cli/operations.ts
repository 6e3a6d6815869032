import { Command } from 'commander';
import type { Outcome } from '../operations/installation.js';
import { readConfig, type Config } from '../platform/config.js';
import { StartupError } from '../platform/errors.js';
import { counted } from '../platform/text.js';
import { DATA_DIR, dataOption } from './options.js';

interface Options {
  data?: string;
  json?: boolean;
}

function print({ summary, counts, problems }: Outcome, json?: boolean): void {
  const success = problems.length === 0;
  const verdict = success ? 'No problems.' : `${counted(problems.length, 'problem')}.`;
  console.log(
    json
      ? JSON.stringify({ success, summary, ...counts, problems })
      : [summary, ...problems, verdict].join('\n'),
  );
  if (!success) process.exitCode = 1;
}

/** A command that works on the stored data itself. Each loads its code only when it runs. */
function operation(
  name: string,
  run: (config: Config, command: Command) => Promise<Outcome>,
): Command {
  const command = new Command(name)
    .addOption(dataOption())
    .option('--json', 'print the result as JSON');
  return command.action(async () => {
    const { data = DATA_DIR, json } = command.opts<Options>();
    try {
      print(await run(readConfig({ dataDir: data }), command), json);
    } catch (error) {
      if (!json || !(error instanceof StartupError)) throw error;
      print({ summary: `The ${name} did not run.`, counts: {}, problems: [error.message] }, json);
    }
  });
}

export function backupCommand(): Command {
  return operation('backup', async (config, { processedArgs: [file] }) =>
    (await import('../operations/backup.js')).backUp(config, file),
  )
    .description('Write the database and every file into one backup, while serving or not')
    .argument('<file>', 'the backup to write');
}

export function restoreCommand(): Command {
  return operation('restore', async (config, { processedArgs: [file] }) =>
    (await import('../operations/backup.js')).restore(config, file),
  )
    .description('Bring a backup back, into an empty folder or database')
    .argument('<file>', 'the backup to read');
}

export function verifyCommand(): Command {
  return operation('verify', async (config) => {
    const { withInstallation } = await import('../operations/installation.js');
    return withInstallation(config, (await import('../operations/verify.js')).verifyStorage);
  }).description("Check every blob's hash, every tally and the audit log's chain");
}

export function moveCommand(): Command {
  return operation('move', async (config, command) => {
    const { to, blobsTo } = command.opts<{ to: string; blobsTo?: string }>();
    return (await import('../operations/move.js')).move(config, {
      databaseUrl: to,
      blobUrl: blobsTo,
    });
  })
    .description('Copy a stopped SQLite installation into PostgreSQL, and verify it there')
    .requiredOption('--to <url>', 'an empty database, as postgres://…')
    .option('--blobs-to <url>', 'also copy the files to this blob store');
}
