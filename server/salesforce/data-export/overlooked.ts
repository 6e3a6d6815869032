import { realpath } from 'node:fs/promises';
import { basename } from 'node:path';
import { ReadError } from '../../readers/read-error.js';
import { readHead, type Source } from '../../readers/source.js';
import type { ExportFolder } from './export-folder.js';
import { RESTRICTING_WORD } from './junction.js';

const SAMPLE_BYTES = 256 * 1024;
const ANY_ID = /\b[a-z\d]{2}\d[a-z\d]{12}([a-z\d]{3})?\b/i;
const FILE_ID = /\b06[89][a-z\d]{12}([a-z\d]{3})?\b/i;

export interface KnownTables {
  /** The junction object's CSV, or false to vouch that there is none. */
  categories?: string | false;
  /** CSV files in the folder that restrict nothing, though they look as if they did. */
  ignoreCsv?: string[];
}

/** Stops an import that would open restricted files because nobody named the CSV that restricts them. */
export async function refuseOverlookedJunction(
  folder: ExportFolder,
  { categories, ignoreCsv = [] }: KnownTables,
): Promise<void> {
  if (categories === false) return;
  const ignored = ignoreCsv.map((path) => basename(path).toLowerCase());
  for (const name of folder.names) {
    if (!/\.csv$/i.test(name) || ignored.includes(name.toLowerCase())) continue;
    const source = folder.required(name);
    if (categories && (await realpath(categories)) === (await realpath(source.name))) continue;
    const column = restrictingColumn(await asciiStart(source));
    if (!column) continue;
    const cure = categories
      ? `Add its rows to ${categories}, or pass --ignore-csv ${name} if it does not.`
      : 'Pass this file with --categories, or pass --no-categories to import them without it.';
    throw new ReadError(
      { file: source.name, column },
      `This column seems to restrict files. ${cure}`,
    );
  }
}

/** Headings and ids are ASCII, so they show even in a file that cannot be decoded or parsed. */
async function asciiStart(source: Source): Promise<string> {
  return (await readHead(source, SAMPLE_BYTES)).toString('latin1').replaceAll('\0', '');
}

function restrictingColumn(text: string): string | undefined {
  if (!FILE_ID.test(text)) return undefined;
  const headings = text.slice(0, text.search(ANY_ID)).split(/\W+/);
  return headings.find((heading) => /__c$/i.test(heading) && RESTRICTING_WORD.test(heading));
}
