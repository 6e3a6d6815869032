import { requireRecord, type ReachedRecord } from '../access/records.js';
import { requirePermission } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import type { ByteLimit } from '../http/body.js';
import type { Caller } from '../identity/caller.js';
import type { Database, Transaction } from '../platform/database/database.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
} from '../platform/database/migrations/002-files.js';
import { newId } from '../platform/ids.js';
import { now } from '../platform/text.js';
import { describeFile, requireFile } from './describe.js';
import { insertLink } from './links.js';
import { cleanName, contentTypeOf, sortName } from './names.js';
import type { StoredBlob } from './receive.js';
import { assignableCategoryId, requireIsolated } from './restrictions.js';
import type { FileInfo, UploadQuery } from './schemas.js';
import { checkExtension, checkSize, sizeLimit } from './upload-limits.js';
import { limitsOnRecord } from './upload-rule.js';

export interface Upload extends UploadQuery {
  recordId: string;
}

interface AdmittedUpload {
  record: ReachedRecord;
  name: string;
  restrictions: Restrictions;
  limit?: ByteLimit;
}

/** Everything that can refuse an upload. It runs before the first byte, and again at the commit. */
export async function admitUpload(
  db: Database,
  caller: Caller,
  upload: Upload,
): Promise<AdmittedUpload> {
  const record = await requireRecord(db, caller, upload.recordId, 'edit');
  const name = cleanName(upload.name);
  if (upload.category) requirePermission(caller, 'Manage_Categories');
  if (upload.category || upload.private) requireIsolated(upload.mode === 'Isolated');
  const restrictions = {
    category_id: upload.category
      ? assignableCategoryId(caller.metadata, upload.category)
      : NO_CATEGORY,
    private_owner: upload.private ? caller.user.id : NOT_PRIVATE,
  };
  const limits = limitsOnRecord(caller, record);
  checkExtension(name, limits);
  return { record, name, restrictions, limit: sizeLimit(limits) };
}

/** Makes a stored blob a file, restricted from its first instant. */
export async function commitUpload(
  trx: Transaction,
  caller: Caller,
  upload: Upload,
  blob: StoredBlob,
): Promise<FileInfo> {
  const { record, name, restrictions, limit } = await admitUpload(trx, caller, upload);
  checkSize(blob.size, limit);
  const id = newId();
  const content = {
    name,
    size: blob.size,
    content_type: contentTypeOf(name),
    version: 1,
    created_at: now(),
  };
  await trx
    .insertInto('files')
    .values({
      ...content,
      ...restrictions,
      id,
      title: name,
      sort_name: sortName(name),
      description: '',
      uploader_id: caller.user.id,
      updated_at: content.created_at,
      restriction_epoch: 0,
    })
    .execute();
  await trx
    .insertInto('file_versions')
    .values({
      ...content,
      file_id: id,
      blob_key: blob.key,
      sha256: blob.sha256,
      created_by: caller.user.id,
    })
    .execute();
  await insertLink(trx, id, record.id, upload.mode);

  const file = describeFile(caller, await requireFile(trx, caller, id), record);
  await audit(trx, caller.actorId, {
    action: 'file.uploaded',
    fileId: id,
    recordId: record.id,
    details: { mode: upload.mode },
    sensitive: { name, category: file.category, private: file.private },
  });
  return file;
}
