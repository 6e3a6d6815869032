import { Option, type Command } from 'commander';
import { Readable } from 'node:stream';
import { pollImport, startImport } from '../../components/client/record-imports.js';
import { DATE_ORDERS } from '../readers/dates.js';
import { DECIMAL_MARKS } from '../readers/numbers.js';
import { ReadError } from '../readers/read-error.js';
import { fileSource, readHead } from '../readers/source.js';
import { MAX_PROBLEMS } from '../records/import/problems.js';
import type { ImportOptions, RecordImport } from '../records/import/schemas.js';
import { dryRunOption, encodingOption, remoteCommand, type Remote } from './remote.js';
import { changeSummary, EXIT, type Report } from './report.js';

type Options = Partial<ImportOptions> & { object: string };

export function importRecordsCommand(): Command {
  const decimal = new Option('--decimal <mark>', 'settles a number such as 1,234');
  const dateOrder = new Option('--date-order <order>', 'settles a date such as 01/02/2024');
  return remoteCommand('records', importRecordFile)
    .description('Create and update the records of one object, whole or not at all')
    .argument('<file>', 'a CSV file whose headings are Id and the names or labels of fields')
    .requiredOption('--object <name>', 'the object that the records belong to')
    .addOption(encodingOption())
    .addOption(decimal.choices(DECIMAL_MARKS))
    .addOption(dateOrder.choices(DATE_ORDERS))
    .option('--skip-unknown-columns', 'leave out the columns that match no field')
    .option('--adopt-files', "take over the host's ids that have files")
    .addOption(dryRunOption());
}

function problemLines(file: string, { problems }: RecordImport): string[] {
  const lines = problems.map(({ row, column, problem }) => {
    const place = { file, row: row ?? undefined, column: column ?? undefined };
    return new ReadError(place, problem).message;
  });
  if (problems.length === MAX_PROBLEMS) lines.push(`Stopped after ${MAX_PROBLEMS} problems.`);
  return [...lines, 'No record was imported.'];
}

async function importRecordFile(
  file: string,
  options: Options,
  { client, progress }: Remote,
): Promise<Report> {
  const { object, encoding, decimal, dateOrder, skipUnknownColumns, adoptFiles, dryRun } = options;
  const source = fileSource(file);
  // Once the upload has begun, a file that cannot be read would look like a network failure.
  await readHead(source, 1);
  progress.update(`Sending ${file}`);
  const body = Readable.toWeb(Readable.from(source.open())) as ReadableStream;
  const chosen = { encoding, decimal, dateOrder, skipUnknownColumns, adoptFiles, dryRun };
  const { id } = await startImport(client, object, body, chosen);
  const result = await pollImport(client, id, {
    onProgress({ done, processed, total }) {
      if (done) return;
      if (total === null) progress.update('Reading rows', processed);
      else progress.update(dryRun ? 'Checking records' : 'Saving records');
    },
  });

  const json = { dryRun: dryRun ?? false, ...result };
  if (!result.success) return { exitCode: EXIT.failed, json, lines: problemLines(file, result) };
  const skipped = result.skippedColumns.map((heading) => `Skipped the column ${heading}.`);
  const summary = changeSummary(`${object} records`, result, json.dryRun);
  return { exitCode: EXIT.ok, json, lines: [...skipped, summary] };
}
