import { z } from 'zod';
import { sightOf } from '../access/census.js';
import { restrictionTest } from '../access/file-gates.js';
import type { RecordRewrite } from '../access/foresight.js';
import { ASSUMED_GRANTS, createViewer, type User } from '../access/viewer.js';
import type { DeploymentStep } from '../deployments/step.js';
import { blankProfile, findUser } from '../identity/directory.js';
import type { Metadata } from '../metadata/snapshot.js';
import { defineType } from '../metadata/type.js';
import type { Database } from '../platform/database/database.js';
import { NOT_PRIVATE } from '../platform/database/migrations/002-files.js';
import { ApiError } from '../platform/errors.js';
import { ExternalId } from '../platform/ids.js';
import { quote } from '../platform/text.js';

const AccessTestFields = z.strictObject({
  role: z.string().nullish().describe('Stands for a user with this role and only Fileward_User.'),
  user: ExternalId.nullish(),
  category: z.string().nullish(),
  file: z.string().nullish(),
  record: ExternalId.nullish(),
  expect: z.enum(['visible', 'hidden']),
  description: z.string().max(4000).default(''),
});
export type AccessTestFields = z.infer<typeof AccessTestFields>;

export const accessTestType = defineType({
  name: 'AccessTest',
  fields: AccessTestFields,
  references: { role: 'Role' },
  *check({ fields: { role, user, category, file, record } }) {
    if ([role, user].filter(Boolean).length !== 1) yield 'Name exactly one of role and user.';
    if ([category, file, record].filter(Boolean).length !== 1) {
      yield 'Name exactly one of category, file and record.';
    }
    if (role && record) yield 'record: a role alone reaches no record. Name a user instead.';
  },
});

function userWithRole(role: string): User {
  const profile = { ...blankProfile(role), role, permissionSets: ['Fileward_User'] };
  // No real id holds a control character, so this one owns no private flag and no library.
  return { ...profile, id: '\u0001', active: true };
}

/** Why a test does not hold under this metadata, or undefined if it does. */
async function breachOf(
  db: Database,
  test: AccessTestFields,
  metadata: Metadata,
  rewrite?: RecordRewrite,
): Promise<string | undefined> {
  const user = test.role ? userWithRole(test.role) : await findUser(db, test.user ?? '');
  if (!user) return test.user ? `there is no user ${quote(test.user)}` : undefined;
  const viewer = createViewer(user, metadata, { grants: ASSUMED_GRANTS, rewrite });
  const verdict = (sees: boolean, what: string): string | undefined =>
    sees === (test.expect === 'visible')
      ? undefined
      : `${test.role ?? user.id} would ${sees ? '' : 'not '}see ${what}`;

  if (test.category) {
    const category = metadata.categoryByName(test.category);
    if (!category) return `there would be no category ${quote(test.category)}`;
    const sees = restrictionTest(viewer)({ category_id: category.id, private_owner: NOT_PRIVATE });
    return verdict(sees, `the category ${quote(category.name)}`);
  }
  const subject = test.file ? { file: test.file } : { record: test.record ?? '' };
  try {
    const sees = await sightOf(db, subject);
    return verdict(
      await sees(viewer),
      test.file ? `the file ${test.file}` : `the record ${test.record}`,
    );
  } catch (error) {
    if (error instanceof ApiError) return `there is no file ${quote(test.file ?? '')}`;
    throw error;
  }
}

export const keepAccessTests: DeploymentStep = {
  async *check({ before, after, rewrite }, db) {
    for (const test of after.all(accessTestType)) {
      const breach = await breachOf(db, test.fields, after, rewrite);
      if (!breach) continue;
      // One that a change of users or data has broken is not this deployment's doing.
      if (before.find(test) === test && (await breachOf(db, test.fields, before))) continue;
      const problem = `The access test ${quote(test.label)} fails: ${breach}.`;
      yield { type: test.type, name: test.name, problem };
    }
  },
};
