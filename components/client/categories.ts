import type { CategoryInfo, CategoryList } from '../../server/deployments/schemas.js';
import type { Abortable, ApiClient } from './client.js';

export async function getCategories(
  client: ApiClient,
  options?: Abortable,
): Promise<CategoryInfo[]> {
  const answer = await client.get<CategoryList>('/categories', options);
  return answer.categories;
}

/** The form in which the server holds two category names to be equal. */
export function categoryKey(name: string): string {
  const lower = name.trim().normalize('NFC').toLowerCase();
  // Upper case spells ß as SS, but would also turn dotless ı into i.
  const parts = lower.split('ı').map((part) => part.toUpperCase().toLowerCase());
  return parts.join('ı').replaceAll('ς', 'σ').normalize('NFC');
}
