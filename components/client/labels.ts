import type { LabelDefault } from '../../server/labels/schemas.js';
import type { Translations } from './catalog.js';
import type { Abortable, ApiClient } from './client.js';

export type { LabelDefault };

/** The shipped translations for a language, merged with the admin's overrides. */
export async function getLabels(
  client: ApiClient,
  language: string,
  options?: Abortable,
): Promise<Translations> {
  const answer = await client.get<{ labels: Translations }>('/labels', {
    ...options,
    query: { language },
  });
  return answer.labels;
}

/** Every label that can be overridden in a language, with its shipped text. */
export async function getLabelDefaults(
  client: ApiClient,
  language: string,
  options?: Abortable,
): Promise<LabelDefault[]> {
  const answer = await client.get<{ labels: LabelDefault[] }>('/labels/defaults', {
    ...options,
    query: { language },
  });
  return answer.labels;
}
