import { sql } from 'kysely';
import { aggregate, asDecimal, rounded, type Expression } from '../query/values.js';
import type { Aggregate } from './report-type.js';

/** An aggregate over all groups, as a window on the grouped rows: totals cost no second scan. */
export function grandTotal(fn: Aggregate['fn'], value: Expression): Expression {
  const count = sql`sum(count(${value})) over ()`;
  const sum = sql`sum(sum(${asDecimal(value)})) over ()`;
  if (fn === 'count') return count;
  if (fn === 'sum') return rounded(sum);
  if (fn === 'avg') return rounded(sql`${sum} / nullif(${count}, 0)`);
  return sql`${sql.raw(fn)}(${aggregate(fn, value)}) over ()`;
}
