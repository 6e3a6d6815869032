import type {
  ChangedVisibility,
  RecordVisibility,
  VisibilityCheck,
  VisibilityChoice,
} from '../../server/records/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';

export type { ChangedVisibility, RecordVisibility, VisibilityCheck, VisibilityChoice };

export function getVisibility(
  client: ApiClient,
  recordId: string,
  options?: Abortable,
): Promise<RecordVisibility> {
  return client.get(path`/records/${recordId}/visibility`, options);
}

export async function findVisibilityChoices(
  client: ApiClient,
  recordId: string,
  q: string,
  options?: Abortable,
): Promise<VisibilityChoice[]> {
  const route = path`/records/${recordId}/visibility/choices`;
  return (await client.get<{ choices: VisibilityChoice[] }>(route, { ...options, query: { q } }))
    .choices;
}

/** Whom these values would shut out. It changes nothing. */
export function checkVisibility(
  client: ApiClient,
  recordId: string,
  values: readonly string[],
): Promise<VisibilityCheck> {
  return client.post(path`/records/${recordId}/visibility/check`, { json: { values } });
}

/** With no values, the record is open. */
export function setVisibility(
  client: ApiClient,
  recordId: string,
  values: readonly string[],
): Promise<ChangedVisibility> {
  return client.put(path`/records/${recordId}/visibility`, { json: { values } });
}
