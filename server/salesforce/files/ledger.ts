import type { Database, Transaction } from '../../platform/database/database.js';
import type { ImportedDocument } from '../schemas.js';

export type Terms = Pick<ImportedDocument, 'category' | 'privateOwner' | 'links'>;

/** What the server remembers of one document, so that an import can be resumed and repeated. */
export interface Entry {
  id: string;
  fileId: string | null;
  terms: Terms;
  versions: string[];
  awaited: Pick<ImportedDocument, 'title' | 'description' | 'owner' | 'versions'> | null;
}

export async function findEntry(db: Database, id: string): Promise<Entry | undefined> {
  const row = await db
    .selectFrom('imported_documents')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  return (
    row && {
      id,
      fileId: row.file_id,
      terms: JSON.parse(row.terms),
      versions: JSON.parse(row.versions),
      awaited: JSON.parse(row.awaited ?? 'null'),
    }
  );
}

export async function saveEntry(
  trx: Transaction,
  { id, fileId, terms, versions, awaited }: Entry,
): Promise<void> {
  const row = {
    file_id: fileId,
    terms: JSON.stringify(terms),
    versions: JSON.stringify(versions),
    // Titles and names are kept no longer than they are needed.
    awaited: awaited?.versions.length ? JSON.stringify(awaited) : null,
  };
  await trx
    .insertInto('imported_documents')
    .values({ id, ...row })
    .onConflict((existing) => existing.column('id').doUpdateSet(row))
    .execute();
}
