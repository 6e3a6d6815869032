import type { Filter } from '../../server/metadata/filter.js';
import type { Aggregate, ReportDefinition } from '../../server/reports/report-type.js';
import type { Report, ReportColumn, ReportResult } from '../../server/reports/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';

export type { Aggregate, Filter, Report, ReportColumn, ReportDefinition, ReportResult };

/** The saved reports on objects that the caller can reach. */
export async function listReports(client: ApiClient, options?: Abortable): Promise<Report[]> {
  return (await client.get<{ reports: Report[] }>('/reports', options)).reports;
}

export function runSavedReport(
  client: ApiClient,
  name: string,
  options?: Abortable,
): Promise<ReportResult> {
  return client.get(path`/reports/${name}/results`, options);
}

export function runReport(
  client: ApiClient,
  definition: ReportDefinition,
  options?: Abortable,
): Promise<ReportResult> {
  return client.post('/reports/run', { ...options, json: definition });
}

export function exportReport(client: ApiClient, name: string): Promise<Response> {
  return client.send('GET', path`/reports/${name}/results.csv`);
}
