import assert from 'node:assert/strict';
import { csvRows, type Body } from '../expectations.js';
import { ROLES } from '../generate/vocabulary.js';
import { roleSeesCategory } from '../model/files.js';
import { has, isAdministrator } from '../model/users.js';
import type { Reader } from '../model/org.js';
import { assertSameSet, type Door } from '../visit.js';

const REVIEW = 'GET /access/review';
const EXPORT = 'GET /access/review.csv';

const readsRules = (reader: Reader) => isAdministrator(reader) || has(reader, 'Manage_Categories');

export default {
  routes: [REVIEW, EXPORT],
  share: 0.15,
  prefers: readsRules,
  async check({ org, reader, readIf }) {
    const review = await readIf(readsRules(reader), REVIEW);
    const exported = await readIf(readsRules(reader), EXPORT);
    if (!review || !exported) return;

    const categories: Body[] = review.body.categories;
    assert.ok(categories.length > 0);
    for (const { name, roles } of categories) {
      assertSameSet(
        roles,
        ROLES.filter((role) => roleSeesCategory(org.rules, role, name)),
        name,
      );
    }
    const cells = (role: string) =>
      categories.map(({ name }) =>
        roleSeesCategory(org.rules, role, name) ? 'visible' : 'hidden',
      );
    assertSameSet(
      csvRows(exported),
      ROLES.map((role) => [role, role, ...cells(role)]),
    );
  },
} satisfies Door;
