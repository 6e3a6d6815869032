import { sql } from 'kysely';
import type { Viewer } from '../../access/viewer.js';
import type { Services } from '../../services.js';
import type { QueryResult } from '../schemas.js';
import { cellsOf } from '../scoped-view.js';
import { compile } from './compile.js';
import { LIMITS } from './limits.js';
import { parse } from './parse.js';
import { QueryText } from './text.js';

const bounded = (count: number): number => Math.min(count, Number.MAX_SAFE_INTEGER);

/** Runs SOQL on the records that the viewer can see. */
export async function runQuery(
  { db, longReads }: Services,
  viewer: Viewer,
  soql: string,
): Promise<QueryResult> {
  const text = new QueryText(soql);
  const query = await parse(text);
  const { view, clauses, shape } = compile(viewer, query, text, new Date());
  const [limit, offset] = [bounded(query.limit ?? Infinity), bounded(query.offset ?? 0)];

  async function count(): Promise<number> {
    const matches = view.query(db, { ...clauses, select: [sql`1`], orderBy: [] });
    const counting = db.selectFrom(matches.as('matches')).select(sql<number>`count(*)`.as('total'));
    const [{ total } = { total: 0 }] = await longReads.rows(viewer.user.id, counting);
    return Math.max(0, Math.min(limit, total - offset));
  }

  if (!shape) return { totalSize: await count(), done: true, records: [] };
  const page = view
    .query(db, { ...clauses, select: shape.select })
    .limit(Math.min(limit, LIMITS.rows + 1))
    .offset(offset);
  const rows = await longReads.rows(viewer.user.id, page);
  const done = rows.length <= LIMITS.rows;
  return {
    totalSize: done ? rows.length : await count(),
    done,
    records: rows.slice(0, LIMITS.rows).map((row) => shape.toRecord(cellsOf(row))),
  };
}
