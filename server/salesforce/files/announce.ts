import { sql } from 'kysely';
import type { Viewer } from '../../access/viewer.js';
import { audit } from '../../audit/log.js';
import { insertLink } from '../../files/links.js';
import type { Caller } from '../../identity/caller.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import type { Restrictions } from '../../platform/database/migrations/002-files.js';
import type { DocumentPlan, ImportedDocument } from '../schemas.js';
import { saveEntry } from './ledger.js';
import { planDocument } from './plan.js';

export async function planDocuments(
  db: Database,
  viewer: Viewer,
  documents: ImportedDocument[],
): Promise<DocumentPlan[]> {
  const outcomes: DocumentPlan[] = [];
  for (const document of documents)
    outcomes.push((await planDocument(db, viewer, document)).outcome);
  return outcomes;
}

/** Notes which versions to expect, and gives files that are here already what is new about them. */
export async function announceDocuments(
  trx: Transaction,
  caller: Caller,
  documents: ImportedDocument[],
): Promise<DocumentPlan[]> {
  const outcomes: DocumentPlan[] = [];
  for (const document of documents) {
    const {
      outcome,
      entry,
      restrictions = {},
      newLinks = [],
    } = await planDocument(trx, caller, document);
    outcomes.push(outcome);
    if (!entry) continue;
    await saveEntry(trx, entry);
    const { fileId } = entry;
    if (fileId === null) continue;
    for (const { recordId, mode } of newLinks) {
      await insertLink(trx, fileId, recordId, mode);
      await audit(trx, caller.actorId, {
        action: 'file.linked',
        fileId,
        recordId,
        details: { mode, document: document.id },
      });
    }
    if (Object.keys(restrictions).length > 0) await tighten(trx, caller, fileId, restrictions);
  }
  return outcomes;
}

async function tighten(
  trx: Transaction,
  { actorId, metadata }: Caller,
  fileId: string,
  restrictions: Partial<Restrictions>,
): Promise<void> {
  await trx
    .updateTable('files')
    .set({ ...restrictions, restriction_epoch: sql`restriction_epoch + 1` })
    .where('id', '=', fileId)
    .execute();

  // Only a file with an Isolated link can be restricted.
  const links = await trx
    .selectFrom('links')
    .select(['record_id', 'mode'])
    .where('file_id', '=', fileId)
    .execute();
  if (links.every(({ mode }) => mode === 'Standard')) {
    for (const link of links) await insertLink(trx, fileId, link.record_id, 'Isolated');
    await trx
      .deleteFrom('links')
      .where('file_id', '=', fileId)
      .where('mode', '=', 'Standard')
      .execute();
  }

  const { category_id, private_owner } = restrictions;
  if (private_owner)
    await audit(trx, actorId, {
      action: 'file.markedPrivate',
      fileId,
      details: { imported: true },
    });
  if (category_id) {
    const sensitive = { from: null, to: metadata.categoryById(category_id)?.name };
    await audit(trx, actorId, {
      action: 'file.categorySet',
      fileId,
      details: { imported: true },
      sensitive,
    });
  }
}
