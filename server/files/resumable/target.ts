import type { Caller } from '../../identity/caller.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import type { StoredBlob } from '../receive.js';
import type { FileInfo } from '../schemas.js';
import { checkSize } from '../upload-limits.js';
import { admitUpload, commitUpload, type Upload } from '../upload.js';
import { admitVersion, commitVersion, type NewVersion } from '../versions.js';

/** What the bytes are to become. The same rules hold as for an upload in one request. */
export type Target = Upload | NewVersion;

export async function admitTarget(
  db: Database,
  caller: Caller,
  target: Target,
  size: number,
): Promise<void> {
  const { limit } = await ('fileId' in target
    ? admitVersion(db, caller, target)
    : admitUpload(db, caller, target));
  checkSize(size, limit);
}

export function commitTarget(
  trx: Transaction,
  caller: Caller,
  target: Target,
  blob: StoredBlob,
): Promise<FileInfo> {
  return 'fileId' in target
    ? commitVersion(trx, caller, target, blob)
    : commitUpload(trx, caller, target, blob);
}
