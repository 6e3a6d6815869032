import { requireChange } from '../access/file-actions.js';
import { visibleFiles } from '../access/files.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import type { ByteLimit } from '../http/body.js';
import type { Caller } from '../identity/caller.js';
import { userName } from '../identity/directory.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { notFound } from '../platform/errors.js';
import { now } from '../platform/text.js';
import { requireVersion } from './content.js';
import { describeFile, requireFile, type FileRow } from './describe.js';
import { cleanName, namingColumns } from './names.js';
import type { StoredBlob } from './receive.js';
import type { FileInfo, VersionInfo } from './schemas.js';
import { checkExtension, checkSize, sizeLimit } from './upload-limits.js';
import { limitsOnFile } from './upload-rule.js';

export interface NewVersion {
  fileId: string;
  /** Without it, the file keeps its name. */
  name?: string;
}

interface AdmittedVersion {
  file: FileRow;
  name: string;
  limit?: ByteLimit;
}

export async function listVersions(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<VersionInfo[]> {
  const versions = await visibleFiles(db, viewer)
    .innerJoin('file_versions as v', 'v.file_id', 'files.id')
    .select(['v.version', 'v.name', 'v.size', 'v.content_type as contentType'])
    .select(['v.created_at as createdAt', 'v.created_by as createdBy'])
    .select(userName('v.created_by').as('createdByName'))
    .where('files.id', '=', id)
    .orderBy('v.version', 'desc')
    .execute();
  if (versions.length === 0) throw notFound('file');
  return versions;
}

/** Everything that can refuse a version. It runs before the first byte, and again at the commit. */
export async function admitVersion(
  db: Database,
  caller: Caller,
  version: NewVersion,
): Promise<AdmittedVersion> {
  const file = await requireFile(db, caller, version.fileId);
  requireChange(caller, file, 'newVersion');
  const name = cleanName(version.name ?? file.name);
  const limits = await limitsOnFile(db, caller, file.id);
  checkExtension(name, limits);
  return { file, name, limit: sizeLimit(limits) };
}

/** Makes a stored blob the file's current version. */
export async function commitVersion(
  trx: Transaction,
  caller: Caller,
  newVersion: NewVersion,
  blob: StoredBlob,
  restoredFrom?: number,
): Promise<FileInfo> {
  const { file, name, limit } = await admitVersion(trx, caller, newVersion);
  checkSize(blob.size, limit);
  const naming = namingColumns(file, { name });
  const content = { size: blob.size, version: file.version + 1 };
  const at = now();
  await trx
    .updateTable('files')
    .set({ ...naming, ...content, updated_at: at })
    .where('id', '=', file.id)
    .execute();
  await trx
    .insertInto('file_versions')
    .values({
      ...content,
      file_id: file.id,
      name,
      content_type: naming.content_type,
      blob_key: blob.key,
      sha256: blob.sha256,
      created_by: caller.user.id,
      created_at: at,
    })
    .execute();
  await audit(trx, caller.actorId, {
    action: 'file.versionAdded',
    fileId: file.id,
    details: { version: content.version, restoredFrom },
    sensitive: { name },
  });
  return describeFile(caller, await requireFile(trx, caller, file.id));
}

/** History is never rewritten: the old content becomes a new version, which shares its blob. */
export async function restoreVersion(
  trx: Transaction,
  caller: Caller,
  fileId: string,
  version: number,
): Promise<FileInfo> {
  const { name, blob_key, size, sha256 } = await requireVersion(trx, caller, fileId, version);
  return commitVersion(trx, caller, { fileId, name }, { key: blob_key, size, sha256 }, version);
}
