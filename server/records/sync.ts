import { requirePermission } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import { objectType } from '../metadata/types/object.js';
import type { Transaction } from '../platform/database/database.js';
import { conflict, refused } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import type { GivenFields } from './schemas.js';
import { insertRecord, replaceFields } from './store.js';
import { parseFields, requireFilled, withValues } from './values.js';

interface SyncRequest {
  object: string;
  fields: GivenFields;
  adoptFiles?: boolean;
}

async function hasFiles(trx: Transaction, id: string): Promise<boolean> {
  const links = trx.selectFrom('links').select('file_id').where('record_id', '=', id);
  return (await links.limit(1).executeTakeFirst()) !== undefined;
}

/** Creates or replaces a record past gates 2 to 4. Its visibility values stay. */
export async function syncRecord(
  trx: Transaction,
  caller: Caller,
  id: string,
  request: SyncRequest,
): Promise<{ created: boolean }> {
  requirePermission(caller, 'Administrator');
  const object = caller.metadata.get(objectType, request.object);
  if (!object) throw refused('unknown_object', `There is no Object ${quote(request.object)}.`);
  const fields = withValues({}, parseFields(object, request.fields));
  requireFilled(object.fields.fields, fields);

  const held = await trx.selectFrom('records').selectAll().where('id', '=', id).executeTakeFirst();
  if (held && held.object !== object.name) {
    throw conflict('other_object', 'This id belongs to a record of another object.');
  }
  const adoptedFiles = !held && (await hasFiles(trx, id));
  if (adoptedFiles && !request.adoptFiles) {
    throw conflict(
      'has_files',
      "This id is one of the host's and has files. Send adoptFiles to put them under this record's rules.",
    );
  }

  const writing = { userId: caller.actorId, object, id };
  if (held) await replaceFields(trx, writing, JSON.parse(held.fields), fields);
  else await insertRecord(trx, writing, fields);
  const details = { object: object.name, created: !held, adoptedFiles };
  await audit(trx, caller.actorId, { action: 'record.synced', recordId: id, details });
  return { created: !held };
}
