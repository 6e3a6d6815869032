import { z } from 'zod';
import { ExternalId } from '../platform/ids.js';
import { NextCursor } from '../platform/paging.js';

const Moment = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

export const AuditFilter = z.object({
  record: ExternalId.optional(),
  file: z.string().optional(),
  user: ExternalId.optional().describe('Who acted.'),
  action: z.string().optional().describe('An action, or its first part such as `file`.'),
  from: Moment.optional().describe('A time, or a day in UTC.'),
  to: Moment.optional().describe('A time, or a day in UTC, which is included.'),
});
export type AuditFilter = z.infer<typeof AuditFilter>;

export const AuditEntry = z
  .object({
    seq: z.number(),
    at: z.string(),
    userId: z.string(),
    action: z.string(),
    recordId: z.string().nullable(),
    fileId: z.string().nullable(),
    details: z
      .record(z.string(), z.unknown())
      .describe('Holds names and values only where the reader can see the file or record.'),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.infer<typeof AuditEntry>;

export const AuditPage = z.object({ entries: z.array(AuditEntry), nextCursor: NextCursor });
export type AuditPage = z.infer<typeof AuditPage>;
