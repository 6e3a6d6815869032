import { z } from 'zod';
import { malformed } from './errors.js';
import { isStorable } from './text.js';

export const MAX_PAGE_SIZE = 200;

export const PageQuery = z.object({
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .overwrite((limit) => Math.min(limit, MAX_PAGE_SIZE))
    .default(50)
    .describe(`Larger values count as ${MAX_PAGE_SIZE}.`),
  cursor: z.string().optional().describe('The `nextCursor` of the page before.'),
});
export type PageQuery = z.infer<typeof PageQuery>;

export const NextCursor = z.string().nullable().describe('Null on the last page.');

export const CursorText = z.string().refine(isStorable);

export function decodeCursor<Position>(cursor: string, schema: z.ZodType<Position>): Position {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw malformed('invalid_cursor', 'The cursor does not come from this list in this order.');
  }
}

/** Turns `limit + 1` fetched rows into a page; the extra row only tells that more follow. */
export function cutPage<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
): { rows: Row[]; nextCursor: string | null } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    rows: rows.slice(0, limit),
    nextCursor: last ? Buffer.from(JSON.stringify(positionOf(last))).toString('base64url') : null,
  };
}
