import type { Insertable } from 'kysely';
import { decodeAudience } from '../access/audience.js';
import { audit } from '../audit/log.js';
import type { Scalar } from '../metadata/field-types.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import type { Transaction } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { newId } from '../platform/ids.js';
import { batches, own } from '../platform/objects.js';
import { now } from '../platform/text.js';
import type { StoredFields } from './values.js';

/** One line of a record's field history. */
export interface Change {
  recordId: string;
  field: string;
  isLookup?: boolean;
  from?: Scalar | string[];
  to?: Scalar | string[];
}

export function changesBetween(
  object: ObjectRecord,
  recordId: string,
  before: StoredFields,
  after: StoredFields,
): Change[] {
  return object.fields.fields.flatMap(({ name, type }) => {
    const [from, to] = [own(before, name), own(after, name)];
    return from === to ? [] : { recordId, field: name, isLookup: type === 'lookup', from, to };
  });
}

export async function recordChanges(
  trx: Transaction,
  userId: string,
  changes: readonly Change[],
): Promise<void> {
  const at = now();
  const rows = changes.map(
    ({ recordId, field, isLookup, from, to }): Insertable<Tables['record_history']> => ({
      id: newId(),
      record_id: recordId,
      at,
      user_id: userId,
      field,
      is_lookup: isLookup ? 1 : 0,
      change: JSON.stringify({ from, to }),
    }),
  );
  for (const batch of batches(rows)) await trx.insertInto('record_history').values(batch).execute();
}

export interface AudienceChange {
  id: string;
  object: string;
  from: string | null;
  to: string | null;
}

/** Every change of visibility goes to both the field history and the audit log. */
export async function recordAudienceChanges(
  trx: Transaction,
  userId: string,
  changes: readonly AudienceChange[],
  details: { deployment?: string } = {},
): Promise<void> {
  const decoded = changes.map(({ id, object, from, to }) => ({
    recordId: id,
    object,
    field: '$visibility',
    from: decodeAudience(from),
    to: decodeAudience(to),
  }));
  await recordChanges(trx, userId, decoded);
  const events = decoded.map(({ recordId, object, from, to }) => ({
    action: 'record.visibility_changed' as const,
    recordId,
    details: { object, ...details },
    sensitive: { oldValues: from, newValues: to },
  }));
  await audit(trx, userId, ...events);
}
