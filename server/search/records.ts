import { sql } from 'kysely';
import { fieldValue } from '../access/field-sql.js';
import { visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { wordsOf } from '../files/search/words.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import { allOf, ALWAYS, anyOf, asFlag, type Predicate } from '../platform/database/sql.js';
import { isText } from '../query/values.js';
import { describeRecords } from '../records/describe.js';
import { objectsOf } from '../records/lookups.js';
import { nameContains } from '../records/names.js';
import type { HeldRecord } from '../records/schemas.js';
import type { Services } from '../services.js';

/** A cheap test on the stored JSON, which spares most records the exact one. */
function mayHold(word: string): Predicate {
  if (JSON.stringify(word) !== `"${word}"`) return ALWAYS;
  const lower = /^[ -~]+$/.test(word) ? sql`lower` : sql`lower_case`;
  return sql`instr(${lower}(cast(records.fields as text)), ${word}) > 0`;
}

/** Lookups are not searched, as their values could name hidden records. */
function holdsAll({ name, fields: { fields } }: ObjectRecord, words: string[]): Predicate {
  const texts = fields.filter(({ type }) => isText(type));
  const values = texts.map((field) => sql`lower_case(${fieldValue(name, field, 'records')})`);
  const holds = (word: string): Predicate =>
    anyOf(values.map((value) => sql`instr(${value}, ${word}) > 0`));
  return allOf([sql`records.object = ${sql.lit(name)}`, ...words.map(holds)]);
}

/** Visible records with every word in their text fields: matches by name first, then the newest. */
export async function searchRecords(
  { db, longReads }: Services,
  viewer: Viewer,
  { q, limit }: { q: string; limit: number },
  signal: AbortSignal,
): Promise<HeldRecord[]> {
  const words = wordsOf(q).map(({ typed }) => typed.toLowerCase());
  const objects = objectsOf(viewer);
  if (words.length === 0 || objects.length === 0) return [];
  const matches = visibleRecords(db, viewer)
    .selectAll()
    .where(allOf(words.map(mayHold)))
    .where(anyOf(objects.map((object) => holdsAll(object, words))))
    .orderBy(asFlag(nameContains(objects, q)), 'desc')
    .orderBy('created_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit);
  return describeRecords(db, viewer, await longReads.rows(viewer.user.id, matches, signal));
}
