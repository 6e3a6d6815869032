import assert from 'node:assert/strict';
import { allParts } from '../model/pages.js';
import { isAdministrator } from '../model/users.js';
import type { Door } from '../visit.js';

const METADATA = 'GET /metadata';
const HISTORY = 'GET /deployments';
const DEPLOYMENT = 'GET /deployments/{id}';

/** Private content is never sent outside staging, not even as metadata to an Administrator. */
export default {
  routes: [METADATA, HISTORY, DEPLOYMENT],
  share: 0.15,
  givesIds: true,
  prefers: isAdministrator,
  async check({ org, reader, ask, readIf, expected }) {
    const metadata = await readIf(isAdministrator(reader), METADATA, { query: { type: 'App' } });
    if (!metadata) return;
    const history = await ask(HISTORY, { query: { limit: 200 } });
    const creation = await ask(DEPLOYMENT, { id: history.body.deployments.at(-1).id });
    const sent = `${(await ask(METADATA)).bytes}${history.bytes}${creation.bytes}`;

    const parts = allParts(org.rules.page);
    const unsent = allParts(parts.filter(({ visibility }) => visibility.type === 'Private'));
    expected(DEPLOYMENT, parts, (part) => !unsent.includes(part));
    for (const { id } of unsent)
      assert.equal(sent.includes(`"${id}"`), Boolean(reader.staging), id);
  },
} satisfies Door;
