import { z } from 'zod';
import { objectAccess } from '../access/apps.js';
import type { Viewer } from '../access/viewer.js';
import { sendCsv } from '../http/csv.js';
import { route } from '../http/route.js';
import { notFound, refused } from '../platform/errors.js';
import { batches } from '../platform/objects.js';
import { counted } from '../platform/text.js';
import { ReportDefinition, reportType } from './report-type.js';
import { runReport } from './run.js';
import { Report, ReportResult } from './schemas.js';

const MAX_EXPORT_ROWS = 50_000;

const ReportName = z.object({ name: z.string() });

/** A report exists only for those who can reach its object. */
function reportsOf(viewer: Viewer): Report[] {
  return viewer.metadata
    .all(reportType)
    .filter(({ fields }) => objectAccess(viewer, fields.object))
    .map(({ name, label, fields }) => ({ name, label, ...fields }));
}

function requireReport(viewer: Viewer, name: string): Report {
  const report = reportsOf(viewer).find((each) => each.name === name);
  if (!report) throw notFound('report');
  return report;
}

export const reportRoutes = [
  route('GET /reports', {
    summary: 'List the saved reports on objects that the caller can reach',
    response: z.object({ reports: z.array(Report) }),
    handle: ({ caller }) => ({ reports: reportsOf(caller) }),
  }),

  route('POST /reports/run', {
    summary: 'Run a report without saving it',
    body: ReportDefinition,
    response: ReportResult,
    effect: 'read',
    handle: ({ caller, body }, services) => runReport(services, caller, body),
  }),

  route('GET /reports/{name}/results', {
    summary: 'Run a saved report',
    params: ReportName,
    response: ReportResult,
    handle: ({ caller, params }, services) =>
      runReport(services, caller, requireReport(caller, params.name)),
  }),

  route('GET /reports/{name}/results.csv', {
    summary: 'Export a saved report',
    params: ReportName,
    produces: 'text/csv',
    async handle({ caller, params, context }, services) {
      const report = requireReport(caller, params.name);
      const result = await runReport(services, caller, report, MAX_EXPORT_ROWS);
      if (result.truncated && !report.limit) {
        const message = `An export holds at most ${counted(MAX_EXPORT_ROWS, 'row')}. Narrow the report's filter.`;
        throw refused('too_many_rows', message);
      }
      const header = result.columns.map(({ label }) => label);
      return sendCsv(context, `${report.name}.csv`, header, batches(result.rows));
    },
  }),
];
