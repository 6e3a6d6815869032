import { audit } from '../../audit/log.js';
import { insertLink } from '../../files/links.js';
import { contentTypeOf, sortName } from '../../files/names.js';
import type { StoredBlob } from '../../files/receive.js';
import type { ByteLimit } from '../../http/body.js';
import type { Caller } from '../../identity/caller.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { conflict, refused, type ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { now } from '../../platform/text.js';
import type { ImportedVersion } from '../schemas.js';
import { acceptableName, acceptableTitle, checkVersion, restrictionsOf } from './admission.js';
import { findEntry, saveEntry, type Entry } from './ledger.js';

interface VersionKey {
  documentId: string;
  versionId: string;
}

interface Arrival {
  entry: Entry;
  awaited: NonNullable<Entry['awaited']>;
  version: ImportedVersion;
}

const wrongSize = ({ size }: ImportedVersion): ApiError =>
  refused(
    'wrong_size',
    `The version was announced with ${size} bytes, and the body has another size.`,
  );

/** Undefined for a version that has arrived already. */
async function expectedArrival(
  db: Database,
  { documentId, versionId }: VersionKey,
): Promise<Arrival | undefined> {
  const entry = await findEntry(db, documentId);
  if (entry?.versions.includes(versionId)) return undefined;
  const version = entry?.awaited?.versions[0];
  if (entry?.awaited && version?.id === versionId)
    return { entry, awaited: entry.awaited, version };
  throw conflict(
    'not_announced',
    'Announce the document, then send its missing versions in order.',
  );
}

/** Refuses a version before its first byte, or says how many bytes it may have. */
export async function admitVersion(db: Database, key: VersionKey): Promise<ByteLimit | undefined> {
  const version = (await expectedArrival(db, key))?.version;
  return version && { bytes: version.size, error: () => wrongSize(version) };
}

/** Makes a stored blob a version. The first makes the file too, linked and restricted at once. */
export async function commitVersion(
  trx: Transaction,
  caller: Caller,
  key: VersionKey,
  blob: StoredBlob,
): Promise<boolean> {
  const arrival = await expectedArrival(trx, key);
  if (!arrival) return false;
  const { entry, awaited, version } = arrival;
  if (blob.size !== version.size) throw wrongSize(version);
  checkVersion(caller.metadata, version);

  const name = acceptableName(version.name);
  const content = { name, size: blob.size, content_type: contentTypeOf(name) };
  const at = version.createdAt ? new Date(version.createdAt).toISOString() : now();
  const file = entry.fileId
    ? await advanceFile(trx, entry.fileId, content, at)
    : await createFile(trx, caller, arrival, content, at);
  await trx
    .insertInto('file_versions')
    .values({
      ...content,
      file_id: file.id,
      version: file.version,
      blob_key: blob.key,
      sha256: blob.sha256,
      created_by: version.createdBy ?? caller.actorId,
      created_at: at,
    })
    .execute();
  await saveEntry(trx, {
    ...entry,
    fileId: file.id,
    versions: [...entry.versions, version.id],
    awaited: { ...awaited, versions: awaited.versions.slice(1) },
  });
  await audit(trx, caller.actorId, {
    action: 'file.imported',
    fileId: file.id,
    details: { document: entry.id, version: file.version },
    sensitive: {
      name,
      ...(file.version === 1 && {
        category: entry.terms.category,
        private: entry.terms.privateOwner !== null,
      }),
    },
  });
  return true;
}

interface Content {
  name: string;
  size: number;
  content_type: string;
}

interface FileVersion {
  id: string;
  version: number;
}

async function createFile(
  trx: Transaction,
  caller: Caller,
  { entry: { terms }, awaited }: Arrival,
  content: Content,
  at: string,
): Promise<FileVersion> {
  const file = { id: newId(), version: 1 };
  const title = acceptableTitle(awaited.title) || content.name;
  const owner = awaited.owner ?? caller.actorId;
  await trx
    .insertInto('files')
    .values({
      ...file,
      ...content,
      ...restrictionsOf(caller.metadata, terms),
      title,
      sort_name: sortName(title),
      description: awaited.description,
      uploader_id: owner,
      library_owner: terms.links.length === 0 ? owner : null,
      created_at: at,
      updated_at: at,
      restriction_epoch: 0,
    })
    .execute();
  for (const { recordId, mode } of terms.links) await insertLink(trx, file.id, recordId, mode);
  return file;
}

async function advanceFile(
  trx: Transaction,
  id: string,
  content: Content,
  at: string,
): Promise<FileVersion> {
  const file = await trx
    .updateTable('files')
    .set((row) => ({ ...content, version: row('version', '+', 1), updated_at: at }))
    .where('id', '=', id)
    .where('trashed_at', 'is', null)
    .returning(['id', 'version'])
    .executeTakeFirst();
  if (file) return file;
  throw conflict('file_deleted', 'The file was deleted while it was being imported.');
}
