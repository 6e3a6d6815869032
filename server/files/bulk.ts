import type { Caller } from '../identity/caller.js';
import type { Transaction } from '../platform/database/database.js';
import { ApiError } from '../platform/errors.js';
import { setCategory } from './restrictions.js';
import type { BulkRequest, BulkResult } from './schemas.js';
import { restoreFile, trashFile } from './trash.js';

function changeOne(
  trx: Transaction,
  caller: Caller,
  id: string,
  request: BulkRequest,
): Promise<unknown> {
  switch (request.action) {
    case 'delete':
      return trashFile(trx, caller, id);
    case 'restore':
      return restoreFile(trx, caller, id);
    case 'setCategory':
      return setCategory(trx, caller, id, request.category);
  }
}

/** Each change refuses before it writes, so one transaction serves all the files. */
export async function changeMany(
  trx: Transaction,
  caller: Caller,
  request: BulkRequest,
): Promise<BulkResult> {
  const result: BulkResult = { done: [], refused: [] };
  for (const id of new Set(request.fileIds)) {
    try {
      await changeOne(trx, caller, id, request);
      result.done.push(id);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      result.refused.push({ id, code: error.code, message: error.message });
    }
  }
  return result;
}
