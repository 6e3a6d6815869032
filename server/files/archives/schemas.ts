import { z } from 'zod';
import { ListQuery } from '../schemas.js';

const MAX_ARCHIVE_IDS = 10_000;

const FileIds = z.array(z.string().max(64)).max(MAX_ARCHIVE_IDS);

export const ArchiveQuery = ListQuery.pick({ mode: true, q: true, category: true });

export const ArchiveRequest = ArchiveQuery.extend({
  fileIds: FileIds.optional().describe('Only these files.'),
  exceptIds: FileIds.optional().describe('All but these files.'),
});

export type ArchiveContents = z.infer<typeof ArchiveRequest> & { recordId: string };

export const ArchiveTicket = z.object({
  id: z.string(),
  route: z.string().describe('Below `/api/v1`. It takes no token.'),
  expiresAt: z.string(),
});
export type ArchiveTicket = z.infer<typeof ArchiveTicket>;

export const ArchiveReport = z.object({
  done: z.boolean().describe('Whether a download has ended, complete or not.'),
  complete: z.boolean().describe('Whether it was sent to its end.'),
  files: z.number(),
  skipped: z.array(
    z.object({
      id: z.string(),
      name: z.string().nullable(),
      code: z.enum(['unreadable', 'not_found']),
      reason: z.string(),
    }),
  ),
});
export type ArchiveReport = z.infer<typeof ArchiveReport>;

/** How a download went. It holds no names, since the rules may change before it is read. */
export interface Outcome {
  complete: boolean;
  files: number;
  unreadableIds: string[];
  /** Asked for by id, but not in the list as the caller sees it. */
  absentIds: string[];
}
