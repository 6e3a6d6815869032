import { sql, type RawBuilder } from 'kysely';
import { createHash } from 'node:crypto';
import { fieldValue } from '../access/field-sql.js';
import type { DeploymentStep } from '../deployments/step.js';
import { comparisonsIn, type Operator } from '../metadata/filter.js';
import type { Metadata } from '../metadata/snapshot.js';
import { findField, objectType, type FieldDefinition } from '../metadata/types/object.js';
import { rowPermissionType } from '../metadata/types/row-permission.js';
import {
  dialectOf,
  write,
  type DialectName,
  type Transaction,
} from '../platform/database/database.js';
import type { Services } from '../services.js';

const PREFIX = 'records_mask_';
const INDEXED_OPERATORS: Operator[] = ['eq', 'in', 'lt', 'lte', 'gt', 'gte'];

interface IndexedField {
  object: string;
  field: FieldDefinition;
}

/** The fields that row permissions look up, by the name of the index on each. */
function wantedIndexes(metadata: Metadata): Map<string, IndexedField> {
  const wanted = new Map<string, IndexedField>();
  for (const { fields: permission } of metadata.all(rowPermissionType)) {
    const object = metadata.get(objectType, permission.object);
    for (const comparison of comparisonsIn(permission.filter)) {
      const field = object && findField(object, comparison.field);
      if (!field || !INDEXED_OPERATORS.includes(comparison.op)) continue;
      // A digest, since SQL names are short and ignore case.
      const identity = [permission.object, field.name, field.type].join();
      const digest = createHash('sha256').update(identity).digest('hex').slice(0, 24);
      wanted.set(PREFIX + digest, { object: permission.object, field });
    }
  }
  return wanted;
}

async function existingIndexes(trx: Transaction): Promise<string[]> {
  const catalog =
    dialectOf(trx) === 'sqlite'
      ? sql<{ name: string }>`select name from sqlite_schema where type = 'index'`
      : sql<{
          name: string;
        }>`select indexname as name from pg_indexes where schemaname = current_schema()`;
  const { rows } = await catalog.execute(trx);
  return rows.map(({ name }) => name).filter((name) => name.startsWith(PREFIX));
}

function keyOf(dialect: DialectName, { object, field }: IndexedField): RawBuilder<unknown> {
  const value = fieldValue(object, field, null);
  // SQLite has no statistics here, and prefers the index that matches the most columns.
  if (dialect === 'sqlite') return sql`(object, deleted_at, (${value}), created_at, id, audience)`;
  // PostgreSQL's B-tree refuses a value over 2.7 kB, which text can be.
  const isShort = field.type === 'number' || field.type === 'date' || field.type === 'checkbox';
  return isShort ? sql`((${value}))` : sql`using spgist ((${value}))`;
}

/** Creates the indexes that the row permissions need, and drops those that none needs any more. */
async function reconcileMaskIndexes(trx: Transaction, metadata: Metadata): Promise<void> {
  const wanted = wantedIndexes(metadata);
  const existing = await existingIndexes(trx);
  for (const name of existing.filter((each) => !wanted.has(each))) {
    await sql`drop index ${sql.id(name)}`.execute(trx);
  }
  for (const [name, indexed] of wanted) {
    if (existing.includes(name)) continue;
    await sql`create index ${sql.id(name)} on records ${keyOf(dialectOf(trx), indexed)}
      where object = ${sql.lit(indexed.object)}`.execute(trx);
  }
}

export const maskIndexStep: DeploymentStep = {
  apply: ({ after }, trx) => reconcileMaskIndexes(trx, after),
};

/** For each start, since a restore or a move to another database copies rows only. */
export function restoreMaskIndexes({ db, metadata }: Services): Promise<void> {
  return write(db, async (trx) => reconcileMaskIndexes(trx, await metadata.current(trx)));
}
