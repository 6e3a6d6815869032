import { path, type Abortable, type ApiClient } from './client.js';
import type { FieldType, Value } from './records.js';

export type Filter =
  { and: Filter[] } | { or: Filter[] } | { field: string; op: string; value?: unknown };
export interface Aggregate {
  fn: 'count' | 'sum' | 'avg' | 'min' | 'max';
  field?: string;
}
export interface ReportDefinition {
  object: string;
  description: string;
  filter: Filter | null;
  groupBy: string[];
  aggregates: Aggregate[];
  columns: string[];
  chart: 'bar' | 'line' | 'doughnut' | null;
}
export type Report = ReportDefinition & { name: string; label: string };
export interface ReportColumn {
  field: string | null;
  fn: Aggregate['fn'] | null;
  label: string;
  type: FieldType;
}
export interface ReportResult {
  columns: ReportColumn[];
  rows: Value[][];
  totals: Value[] | null;
  truncated: boolean;
}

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
