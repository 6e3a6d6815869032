import { requirePermission } from '../access/viewer.js';
import { sendCsv, type CsvRow } from '../http/csv.js';
import { route } from '../http/route.js';
import { currentCaller, type Caller } from '../identity/caller.js';
import { PageQuery } from '../platform/paging.js';
import type { Services } from '../services.js';
import { readAuditLog } from './read.js';
import { AuditFilter, AuditPage } from './schemas.js';

const CSV_HEADER = ['Entry', 'Time', 'User', 'Action', 'Record', 'File', 'Details'];

async function* csvBatches(
  services: Services,
  { credentials }: Caller,
  filter: AuditFilter,
): AsyncGenerator<CsvRow[]> {
  let cursor: string | undefined;
  do {
    const caller = await currentCaller(services, credentials);
    const page = await readAuditLog(services.db, caller, { ...filter, limit: 500, cursor });
    yield page.entries.map(({ seq, at, userId, action, recordId, fileId, details }) => [
      ...[seq, at, userId, action, recordId, fileId],
      JSON.stringify(details),
    ]);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

export const auditRoutes = [
  route('GET /audit', {
    summary: 'Read the audit log, newest first',
    query: AuditFilter.extend(PageQuery.shape),
    response: AuditPage,
    handle: ({ caller, query }, { db }) => readAuditLog(db, caller, query),
  }),

  route('GET /audit.csv', {
    summary: 'Export the audit log',
    query: AuditFilter,
    produces: 'text/csv',
    handle({ caller, query, context }, services) {
      requirePermission(caller, 'Administrator');
      return sendCsv(context, 'audit-log.csv', CSV_HEADER, csvBatches(services, caller, query));
    },
  }),
];
