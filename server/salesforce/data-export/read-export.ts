import { ReadError } from '../../readers/read-error.js';
import { fileSource } from '../../readers/source.js';
import { indexDocuments, indexLinks, indexVersions, type TableReading } from './content-tables.js';
import { assembleDocument, type DocumentOptions, type ExportedDocument } from './documents.js';
import { ExportFolder } from './export-folder.js';
import { ExportIndex } from './export-index.js';
import { indexJunction, type JunctionColumns } from './junction.js';
import { refuseOverlookedJunction, type KnownTables } from './overlooked.js';

export interface ExportOptions extends TableReading, JunctionColumns, DocumentOptions, KnownTables {
  /** Vouches that a version which the junction restricts and the export lacks is of no file in it. */
  ignoreUnknownVersions?: boolean;
}

export interface DataExport {
  total: number;
  /** Links to users, libraries and the whole org, which Fileward has no counterpart for. */
  sharesLeftOut: number;
  junctionColumns?: JunctionColumns;
  /** Rows of the junction that name no file of the export. */
  strayJunctionRows: number;
  /** Can be read once. */
  documents: AsyncIterable<ExportedDocument>;
}

/** Reads every table of an export before it yields a document, so a fault in one imports nothing. */
export async function readExport(path: string, options: ExportOptions): Promise<DataExport> {
  const folder = await ExportFolder.open(path);
  const versions = folder.required('ContentVersion.csv');
  const links = folder.required('ContentDocumentLink.csv');
  const headers = folder.optional('ContentDocument.csv');

  const index = new ExportIndex();
  async function* documents(): AsyncGenerator<ExportedDocument> {
    try {
      for (const id of index.documentIds())
        yield await assembleDocument(id, index, folder, options);
    } finally {
      index.close();
    }
  }

  try {
    const junctionColumns = options.categories
      ? await indexJunction(index, fileSource(options.categories), options)
      : undefined;
    await refuseOverlookedJunction(folder, options);
    await indexVersions(index, versions, options);
    index.redirectFromDeletedVersions();
    refuseUnknownVersion(index, options);
    const sharesLeftOut = await indexLinks(index, links, options);
    if (headers) await indexDocuments(index, headers, options);
    return {
      total: index.countDocuments(),
      sharesLeftOut,
      junctionColumns,
      strayJunctionRows: index.countStrayJunctions(),
      documents: documents(),
    };
  } catch (error) {
    index.close();
    throw error;
  }
}

/** An export of the latest versions alone cannot tell which file an older one belongs to. */
function refuseUnknownVersion(
  index: ExportIndex,
  { categories, ignoreUnknownVersions }: ExportOptions,
): void {
  if (!categories || ignoreUnknownVersions) return;
  const stray = index.restrictionOfUnknownVersion();
  if (!stray) return;
  throw new ReadError(
    { file: categories, row: stray.row },
    `The version ${stray.reference} is restricted, but is not in ContentVersion.csv, so its file could arrive open. Export every version, or pass --ignore-unknown-versions if such files are not in this export.`,
  );
}
