import type { ValueOptions } from '../../readers/cell-types.js';
import { ReadError } from '../../readers/read-error.js';
import type { Source } from '../../readers/source.js';
import { cellText, openTable } from '../../readers/table.js';
import type { TextOptions } from '../../readers/text.js';
import { readValues } from '../../readers/values.js';
import { optionalId, requiredId } from '../ids.js';
import type { ExportIndex } from './export-index.js';
import { flag } from './flags.js';

export interface TableReading extends TextOptions, ValueOptions {
  /** False vouches that no file is private, for an export that cannot tell. */
  privateFlags?: boolean;
  onRow?(file: string, row: number): void;
}

/** Users, the whole org and libraries: a file is shared with these, but they have no record page. */
const NOT_A_RECORD = /^(005|00D|058)/;

export function isRecordId(id: string | null): id is string {
  return id !== null && !NOT_A_RECORD.test(id);
}

/** Indexes ContentVersion.csv, without what is in the recycle bin. */
export async function indexVersions(
  index: ExportIndex,
  source: Source,
  options: TableReading,
): Promise<void> {
  const headings = ['Id', 'ContentDocumentId', 'Title', 'PathOnClient', 'VersionNumber', 'OwnerId'];
  const table = await openTable(source, { ...options, headings, wholeRows: true });
  const id = table.requireColumn('Id');
  const documentId = table.requireColumn('ContentDocumentId');
  const owner = table.requireColumn('OwnerId', 'CreatedById');
  const createdBy = table.column('CreatedById');
  const fields = {
    number: { column: table.column('VersionNumber'), type: 'number' },
    latest: { column: table.column('IsLatest'), type: 'boolean' },
    deleted: { column: table.column('IsDeleted'), type: 'boolean' },
    title: { column: table.requireColumn('Title', 'PathOnClient'), type: 'text' },
    description: { column: table.column('Description'), type: 'text' },
    path: { column: table.column('PathOnClient'), type: 'text' },
    createdAt: { column: table.column('CreatedDate'), type: 'datetime' },
    size: { column: table.column('ContentSize'), type: 'text' },
    privacy: { column: table.column('SharingPrivacy'), type: 'text' },
  } as const;
  if (!fields.privacy.column && options.privateFlags !== false) {
    const problem =
      'The column SharingPrivacy is missing, so private files cannot be told from others. Export it too, or pass --no-private-flags if none is private.';
    throw new ReadError({ file: source.name }, problem);
  }

  for await (const { row, values } of readValues(table, fields, options)) {
    options.onRow?.(source.name, row.number);
    const ids = { id: requiredId(table, row, id), documentId: requiredId(table, row, documentId) };
    if (values.deleted) {
      index.add('deletedVersions', ids);
      continue;
    }
    const isNew = index.add('versions', {
      ...ids,
      writtenId: cellText(row, id),
      number: values.number,
      latest: Number(values.latest ?? false),
      title: values.title ?? '',
      description: values.description ?? '',
      name: values.path?.split(/[\\/]/).at(-1) || (values.title ?? cellText(row, id)),
      owner: optionalId(table, row, owner),
      createdBy: optionalId(table, row, createdBy),
      createdAt: values.createdAt,
      size: byteCount(values.size),
      privacy: values.privacy?.toUpperCase() ?? '',
    });
    if (!isNew) throw table.error(row.number, id, 'An earlier row has the same id.');
  }
}

/** A size is whole, so a mark in it groups digits. One that a spreadsheet rounded tells nothing. */
function byteCount(text: string | null): number | null {
  const digits = (text ?? '')
    .replace(/[.,]0{1,2}$/, '')
    .replace(/[., '’\u202f](?=\d{3}(\D|$))/g, '');
  return /^\d{1,15}$/.test(digits) ? Number(digits) : null;
}

/** Indexes ContentDocumentLink.csv, and counts the links that are not to a record. */
export async function indexLinks(
  index: ExportIndex,
  source: Source,
  options: TableReading,
): Promise<number> {
  const headings = ['LinkedEntityId', 'ContentDocumentId', 'IsDeleted'];
  const table = await openTable(source, { ...options, headings, wholeRows: true });
  const entity = table.requireColumn('LinkedEntityId');
  const document = table.requireColumn('ContentDocumentId');
  const deleted = table.column('IsDeleted');
  let shares = 0;
  for await (const row of table.rows()) {
    options.onRow?.(source.name, row.number);
    if (flag(table, row, deleted)) continue;
    const recordId = optionalId(table, row, entity);
    if (isRecordId(recordId))
      index.add('links', { documentId: requiredId(table, row, document), recordId });
    else shares++;
  }
  return shares;
}

/** Indexes ContentDocument.csv, which knows of a change of owner or privacy, and of the recycle bin. */
export async function indexDocuments(
  index: ExportIndex,
  source: Source,
  options: TableReading,
): Promise<void> {
  const table = await openTable(source, {
    ...options,
    headings: ['Id', 'OwnerId', 'IsDeleted'],
    wholeRows: true,
  });
  const id = table.requireColumn('Id');
  const owner = table.column('OwnerId');
  const privacy = table.column('SharingPrivacy');
  const deleted = table.column('IsDeleted');
  for await (const row of table.rows()) {
    options.onRow?.(source.name, row.number);
    index.add('documents', {
      documentId: requiredId(table, row, id),
      owner: optionalId(table, row, owner),
      deleted: Number(flag(table, row, deleted) ?? false),
      privacy: cellText(row, privacy).toUpperCase(),
    });
  }
}
