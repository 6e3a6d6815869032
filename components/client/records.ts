import type { FieldType } from '../../server/metadata/field-types.js';
import type {
  AppInfo,
  FieldInfo,
  HeldRecord,
  HistoryEntry,
  ObjectInfo,
  RecordList,
  Value,
} from '../../server/records/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';

export type {
  AppInfo,
  FieldInfo,
  FieldType,
  HeldRecord,
  HistoryEntry,
  ObjectInfo,
  RecordList,
  Value,
};
export type VisibilityKind = NonNullable<ObjectInfo['visibilityKind']>;

export interface RecordQuery {
  /** A field's name, with `-` before it for descending order. */
  sort?: string;
  /** A filter, as JSON. */
  filter?: string;
  /** Text in the record's name. */
  q?: string;
  deleted?: boolean;
  limit?: number;
  cursor?: string;
}

/** The caller's apps, each with its objects and what the caller may do to their records. */
export async function getApps(client: ApiClient, options?: Abortable): Promise<AppInfo[]> {
  return (await client.get<{ apps: AppInfo[] }>('/apps', options)).apps;
}

export function listRecords(
  client: ApiClient,
  object: string,
  query: RecordQuery,
  options?: Abortable,
): Promise<RecordList> {
  return client.get(path`/objects/${object}/records`, { ...options, query: { ...query } });
}

export function exportRecords(
  client: ApiClient,
  object: string,
  query: RecordQuery,
): Promise<Response> {
  return client.send('GET', path`/objects/${object}/records.csv`, { query: { ...query } });
}

export function getRecord(client: ApiClient, id: string, options?: Abortable): Promise<HeldRecord> {
  return client.get(path`/records/${id}`, options);
}

export function createRecord(
  client: ApiClient,
  object: string,
  fields: Record<string, Value>,
): Promise<HeldRecord> {
  return client.post(path`/objects/${object}/records`, { json: { fields } });
}

/** Fields that are left out keep their values. */
export function updateRecord(
  client: ApiClient,
  id: string,
  fields: Record<string, Value>,
): Promise<HeldRecord> {
  return client.patch(path`/records/${id}`, { json: { fields } });
}

export function deleteRecord(client: ApiClient, id: string): Promise<void> {
  return client.delete(path`/records/${id}`);
}

export function restoreRecord(client: ApiClient, id: string): Promise<HeldRecord> {
  return client.post(path`/records/${id}/restore`);
}

/** The record's field history, newest first. */
export function getHistory(
  client: ApiClient,
  id: string,
  query: { limit?: number; cursor?: string },
  options?: Abortable,
): Promise<{ entries: HistoryEntry[]; nextCursor: string | null }> {
  return client.get(path`/records/${id}/history`, { ...options, query });
}
