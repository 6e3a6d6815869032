import { quote } from '../../readers/read-error.js';
import type { Source } from '../../readers/source.js';
import { cellText, openTable, type Column, type Table } from '../../readers/table.js';
import { headingKey } from '../../readers/table-layout.js';
import { optionalId, requiredId } from '../ids.js';
import { isRecordId, type TableReading } from './content-tables.js';
import type { ExportIndex } from './export-index.js';
import { flag } from './flags.js';

/** Headings in the CSV of the object that ties files to categories. `none` rules a column out. */
export interface JunctionColumns {
  documentColumn?: string;
  categoryColumn?: string;
  recordColumn?: string;
  privateColumn?: string;
  privateOwnerColumn?: string;
}

type Purpose = keyof JunctionColumns;

/** How packages tend to name each column, as a `headingKey`, and the option that names it otherwise. */
const PURPOSES: Record<Purpose, { pattern: RegExp; option: string }> = {
  documentColumn: {
    pattern: /(document|contentversion|file)(id|c?$)/,
    option: '--document-column',
  },
  categoryColumn: { pattern: /categor/, option: '--category-column' },
  recordColumn: {
    pattern: /(record|parent|entity)(id)?c?$/,
    option: '--record-column',
  },
  privateColumn: { pattern: /private(?!.*(owner|by|user))/, option: '--private-column' },
  privateOwnerColumn: { pattern: /private.*(owner|by|user)/, option: '--private-owner-column' },
};

const FILE_ID = /^06[89]/;

/** In a heading, a sign that the column says who may see a file. */
export const RESTRICTING_WORD = /categor|priva[ct]|confiden|restrict|secret|sensitiv|hidden/i;

function findColumn(table: Table, purpose: Purpose, chosen: JunctionColumns): Column | undefined {
  const heading = chosen[purpose];
  if (heading !== undefined) return heading === 'none' ? undefined : table.requireColumn(heading);
  const { pattern, option } = PURPOSES[purpose];
  const taken = chosenHeadings(chosen).map((other) => table.column(other));
  const matches = table.columns.filter(
    (column) => pattern.test(headingKey(column.heading)) && !taken.includes(column),
  );
  if (matches.length <= 1) return matches[0];
  const headings = matches.map((column) => column.heading).join(', ');
  throw table.error(
    table.layout.headerRow,
    undefined,
    `Say with ${option} which of ${headings} is meant.`,
  );
}

function chosenHeadings(chosen: JunctionColumns): string[] {
  return (Object.keys(PURPOSES) as Purpose[]).flatMap((purpose) => chosen[purpose] ?? []);
}

/** A package may call its private flag something else, and its files would then arrive open. */
function refuseUnreadFlag(table: Table, read: (Column | undefined)[]): void {
  const unread = table.columns.find(
    (column) =>
      !read.includes(column) &&
      RESTRICTING_WORD.test(column.heading) &&
      !PURPOSES.categoryColumn.pattern.test(headingKey(column.heading)) &&
      !PURPOSES.privateOwnerColumn.pattern.test(headingKey(column.heading)),
  );
  if (!unread) return;
  throw table.error(
    table.layout.headerRow,
    unread,
    'This column may make files private. Name the checkbox that does with --private-column, or pass --private-column none.',
  );
}

function openJunction(source: Source, options: TableReading & JunctionColumns): Promise<Table> {
  const headings = [
    ...chosenHeadings(options),
    'Id',
    'IsDeleted',
    'ContentDocumentId',
    'Category__c',
    'Category',
  ];
  return openTable(source, { ...options, headings, wholeRows: true });
}

/** Indexes the junction object's rows. Returns the columns that it read, for the user to check. */
export async function indexJunction(
  index: ExportIndex,
  source: Source,
  options: TableReading & JunctionColumns,
): Promise<JunctionColumns> {
  const table = await openJunction(source, options);
  const find = (purpose: Purpose): Column | undefined => findColumn(table, purpose, options);
  const missing = (purpose: Purpose): never => {
    const headings = table.columns.map(({ heading }) => heading).join(', ');
    throw table.error(
      table.layout.headerRow,
      undefined,
      `Name one of these columns with ${PURPOSES[purpose].option}: ${headings}.`,
    );
  };
  const document = find('documentColumn') ?? missing('documentColumn');
  const category =
    find('categoryColumn') ?? (options.categoryColumn ? undefined : missing('categoryColumn'));
  const record = find('recordColumn');
  const isPrivate = find('privateColumn');
  const privateOwner = find('privateOwnerColumn');
  const deleted = table.column('IsDeleted');
  if (options.privateColumn === undefined) {
    // ContentVersion.csv can be its own junction, and its privacy is read with the versions.
    const privacy = table.column('SharingPrivacy');
    refuseUnreadFlag(table, [document, category, record, isPrivate, privateOwner, privacy]);
  }

  let [hasRows, hasCategories] = [false, false];
  for await (const row of table.rows()) {
    options.onRow?.(source.name, row.number);
    hasRows = true;
    hasCategories ||= cellText(row, category) !== '';
    if (flag(table, row, deleted)) continue;
    const reference = requiredId(table, row, document);
    // With the wrong column no row would meet its file, and every file would arrive open.
    if (!FILE_ID.test(reference)) {
      throw table.error(
        row.number,
        document,
        `${quote(reference)} is not the id of a file, which begins with 069 or 068. Check --document-column.`,
      );
    }
    const recordId = optionalId(table, row, record);
    const owner = optionalId(table, row, privateOwner);
    index.add('junctions', {
      row: row.number,
      reference,
      recordId: isRecordId(recordId) ? recordId : null,
      category: cellText(row, category),
      isPrivate: Number(flag(table, row, isPrivate) ?? owner !== null),
      privateOwner: owner,
    });
  }
  if (category && hasRows && !hasCategories) {
    throw table.error(
      table.layout.headerRow,
      category,
      'No row has a category, so every file would arrive without one. Name another column with --category-column, or pass --category-column none.',
    );
  }
  return {
    documentColumn: document.heading,
    categoryColumn: category?.heading,
    recordColumn: record?.heading,
    privateColumn: isPrivate?.heading,
    privateOwnerColumn: privateOwner?.heading,
  };
}
