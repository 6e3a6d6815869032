import { z } from 'zod';

const QueryRecord = z
  .looseObject({ attributes: z.object({ type: z.string(), url: z.string().optional() }) })
  .describe('The selected fields. A parent is a record of this shape, or null.');
export type QueryRecord = z.infer<typeof QueryRecord>;

export const QueryResult = z.object({
  totalSize: z.int().describe('The number of rows that the query gives, returned or not.'),
  done: z.boolean().describe('False if the row limit cut `records` short. Go on with OFFSET.'),
  records: z.array(QueryRecord),
});
export type QueryResult = z.infer<typeof QueryResult>;
