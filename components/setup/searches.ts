import type { ApiClient } from '../client/client.js';
import { search } from '../client/search.js';
import { listUsers } from '../client/users.js';
import type { OptionSearch } from '../ui/combobox/combobox.js';

const MOST_OFFERED = 20;

export function userSearch(client: ApiClient): OptionSearch {
  return async (query, signal) => {
    const wanted = { q: query || undefined, limit: MOST_OFFERED };
    const { users } = await listUsers(client, wanted, { signal });
    return users.map(({ id, name }) => ({ value: id, label: name || id, description: id }));
  };
}

/** Offers what the caller can see. Anything else has to be named by its id. */
export function subjectSearch(client: ApiClient, kind: 'file' | 'record'): OptionSearch {
  return async (q, signal) => {
    if (!q) return [];
    const { files, records } = await search(client, { q, limit: MOST_OFFERED }, { signal });
    const found = kind === 'file' ? files : records;
    return found.map(({ id, name }) => ({ value: id, label: name, description: id }));
  };
}
