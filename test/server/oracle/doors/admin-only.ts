import type { Reader } from '../model/org.js';
import { has, isAdministrator } from '../model/users.js';
import type { Door, Parts } from '../visit.js';

const readsRules = (reader: Reader) => isAdministrator(reader) || has(reader, 'Manage_Categories');

const READS: [route: string, parts: Parts, isPermitted: (reader: Reader) => boolean][] = [
  ['GET /users', {}, isAdministrator],
  ['GET /users/{id}', { id: 'u1' }, isAdministrator],
  ['GET /categories', {}, readsRules],
  ['GET /metadata', { query: { type: 'VisibilityRule' } }, readsRules],
  ['GET /metadata', { query: { type: 'RowPermission' } }, isAdministrator],
  [
    'GET /deployments',
    { query: { limit: 2 } },
    (reader) => readsRules(reader) || has(reader, 'App_Builder'),
  ],
];

/** Routes that a permission opens. Their answers are searched for hidden names like any other. */
export default {
  routes: [...new Set(READS.map(([route]) => route))],
  share: 0.25,
  givesIds: true,
  prefers: (reader) => reader.permissionSets.length > 1,
  async check({ reader, random, readIf }) {
    for (const [route, parts, isPermitted] of random.sample(READS, 3)) {
      await readIf(isPermitted(reader), route, parts);
    }
  },
} satisfies Door;
