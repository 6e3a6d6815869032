import { InvalidArgumentError, Option, type Command } from 'commander';
import { categoryKey } from '../metadata/snapshot.js';
import { compareText, counted } from '../platform/text.js';
import { DATE_ORDERS } from '../readers/dates.js';
import { quote } from '../readers/read-error.js';
import { importDocuments, type DocumentOutcome } from '../salesforce/data-export/import-files.js';
import {
  readExport,
  type DataExport,
  type ExportOptions,
} from '../salesforce/data-export/read-export.js';
import { dryRunOption, encodingOption, remoteCommand, splitPair, type Remote } from './remote.js';
import { changeSummary, EXIT, UsageError, type Report } from './report.js';

/** Further refusals go to standard error as they happen, so that memory stays flat. */
const REFUSALS_IN_REPORT = 1000;

type Options = ExportOptions & { dryRun?: boolean };
type Refusal = Pick<DocumentOutcome, 'id' | 'title' | 'reason'>;

export function importFilesCommand(): Command {
  return remoteCommand('files', importFiles)
    .description(
      'Import the files of an unpacked Data Export, with versions, links and restrictions',
    )
    .argument('<dir>', 'holds ContentVersion.csv, ContentDocumentLink.csv and ContentVersion/')
    .option(
      '--categories <file>',
      'the CSV of the junction object that gives files their categories',
    )
    .option('--no-categories', 'go on without one, though a CSV in the folder looks like it')
    .option(
      '--ignore-csv <file>',
      'a second such CSV that restricts nothing (repeatable)',
      (file, files: string[] = []) => [...files, file],
    )
    .option(
      '--ignore-unknown-versions',
      'go on though the junction restricts versions that the export lacks',
    )
    .option('--document-column <name>', "the junction's column with the id of the file")
    .option('--category-column <name>', 'its column with the category, or "none"')
    .option('--record-column <name>', 'its column with the id of the record, or "none"')
    .option('--private-column <name>', 'its checkbox for a private file, or "none"')
    .option('--private-owner-column <name>', 'its column with who made the file private, or "none"')
    .option(
      '--map-category <old=new>',
      'give a category the name that it has here (repeatable)',
      addCategory,
    )
    .option('--no-private-flags', 'accept a ContentVersion.csv that has no SharingPrivacy column')
    .addOption(
      new Option('--mode <mode>', 'the list that unrestricted files appear in')
        .choices(['Standard', 'Isolated'])
        .default('Standard'),
    )
    .addOption(
      new Option('--date-order <order>', 'for dates such as 01/02/2024').choices(DATE_ORDERS),
    )
    .addOption(encodingOption())
    .addOption(dryRunOption());
}

function addCategory(pair: string, names = new Map<string, string>()): Map<string, string> {
  const [from, to] = splitPair(pair);
  if (names.has(categoryKey(from))) throw new InvalidArgumentError('It is mapped twice.');
  return names.set(categoryKey(from), to);
}

async function importFiles(
  folder: string,
  options: Options,
  { client, progress }: Remote,
): Promise<Report> {
  const { dryRun = false, categories } = options;
  if (!categories && Object.keys(options).some((name) => /Column$|^mapCategory$/.test(name))) {
    throw new UsageError(
      'Name the CSV that these columns and categories are in with --categories.',
    );
  }
  // A wrong address or token should not take a million rows to show.
  await client.post('/imports/files', { json: { documents: [], dryRun: true } });
  const { documents, ...found } = await readExport(folder, {
    ...options,
    onRow: (file, row) => progress.update(`Reading ${file}, row`, row),
  });

  const totals = {
    created: 0,
    updated: 0,
    unchanged: 0,
    refused: 0,
    restricted: 0,
    versions: 0,
    bytes: 0,
  };
  const refusals: Refusal[] = [];
  let done = 0;
  await importDocuments(client, documents, {
    dryRun,
    onOutcome({ change, restricted, versions, bytes, ...refusal }) {
      totals[change]++;
      totals.restricted += Number(restricted);
      totals.versions += versions;
      totals.bytes += bytes;
      if (change === 'refused' && refusals.length < REFUSALS_IN_REPORT) refusals.push(refusal);
      else if (change === 'refused') progress.note(describeRefusal(refusal));
      progress.update(dryRun ? 'Checking files' : 'Importing files', ++done, found.total);
    },
  });

  refusals.sort((a, b) => compareText(a.id, b.id));
  return {
    exitCode: totals.refused > 0 ? EXIT.failed : EXIT.ok,
    json: { dryRun, ...found, ...totals, refusals },
    lines: [
      ...describeExport(found, totals.restricted),
      ...refusals.map(describeRefusal),
      `${counted(totals.versions, 'version')} (${counted(totals.bytes, 'byte')}) ${dryRun ? 'to send' : 'sent'}.`,
      changeSummary('Files', totals, dryRun),
    ],
  };
}

function describeExport(found: Omit<DataExport, 'documents'>, restricted: number): string[] {
  const { total, junctionColumns, strayJunctionRows, sharesLeftOut } = found;
  const columns = Object.values(junctionColumns ?? {}).filter(Boolean);
  return [
    `The export has ${counted(total, 'file')}, ${restricted.toLocaleString('en')} of them with a category or private.`,
    junctionColumns
      ? `Junction columns read: ${columns.join(', ')}.`
      : 'No --categories was given, so no file gets a category.',
    strayJunctionRows > 0 &&
      `Warning: no file was found for ${counted(strayJunctionRows, 'junction row')}.`,
    sharesLeftOut > 0 &&
      `Left out ${counted(sharesLeftOut, 'link')} to users, libraries or the whole org.`,
  ].filter((line) => line !== false);
}

function describeRefusal({ id, title, reason }: Refusal): string {
  return `Refused ${id} ${quote(title)}: ${reason}`;
}
