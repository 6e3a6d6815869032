import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isApiName } from '../../components/client/api-name.js';
import { categoryKey } from '../../components/client/categories.js';
import { differencesBetween } from '../../components/setup/review/differences.js';
import {
  draftOf,
  unlistedCategories,
  withChangedType,
  withNewType,
  withoutType,
} from '../../components/wizard/draft.js';
import { nameProblems } from '../../components/wizard/name-problems.js';
import { rebase } from '../../components/wizard/rebase.js';
import { changedRules } from '../../components/wizard/rules.js';
import { categoryKey as serverKey } from '../../server/metadata/snapshot.js';
import { assertProperty } from '../support/properties.js';

const rule = (name, category, permittedRoles, fields = {}) => ({
  type: 'VisibilityRule',
  name,
  label: name,
  fields: {
    category,
    description: '',
    permittedRoles,
    active: true,
    includeSuperiors: false,
    ...fields,
  },
});

const hrChain = rule('HR_Chain', 'HR', ['Manager'], { includeSuperiors: true });
const hrStaff = rule('HR_Staff', 'hr', ['Clerk', 'Manager']);
const hrOld = rule('HR_Old', 'HR', ['Intern'], { active: false });
const legal = rule('Legal', 'Legal', ['Counsel']);
const archive = rule('Archive', 'Archive', ['Clerk'], { active: false, description: 'Old' });
const base = { version: 1, records: [hrChain, hrStaff, hrOld, legal, archive] };
const [HR, LEGAL] = [0, 1];
const draft = draftOf(base);

function adding(from, name, roles = []) {
  const added = withNewType(from);
  return withChangedType(added, added.types.at(-1).id, { name, roles });
}

const deployed = (edited, field) =>
  Object.fromEntries(changedRules(edited).map(({ name, fields }) => [name, fields[field]]));

describe('the wizard’s draft', () => {
  it('shows a category once, with the roles of its active rules, and deploys nothing untouched', () => {
    assert.deepEqual(
      draft.types.map(({ roles }) => roles),
      [['Manager', 'Clerk'], ['Counsel']],
    );
    assert.deepEqual(changedRules(draft), []);
  });

  it('adds a role to the rule that leaves its superiors out', () => {
    const edited = withChangedType(draft, HR, { roles: ['Manager', 'Clerk', 'Nurse'] });
    assert.deepEqual(deployed(edited, 'permittedRoles'), {
      HR_Staff: ['Clerk', 'Manager', 'Nurse'],
    });
  });

  it('takes a role out of every active rule, and keeps includeSuperiors', () => {
    const edited = withChangedType(draft, HR, { roles: ['Clerk'] });
    assert.deepEqual(deployed(edited, 'permittedRoles'), { HR_Chain: [], HR_Staff: ['Clerk'] });
    assert.deepEqual(deployed(edited, 'includeSuperiors'), { HR_Chain: true, HR_Staff: false });
  });

  it('renames every rule of a category, the inactive ones too', () => {
    const edited = withChangedType(draft, HR, { name: ' People ' });
    assert.deepEqual(deployed(edited, 'category'), {
      HR_Chain: 'People',
      HR_Staff: 'People',
      HR_Old: 'People',
    });
    assert.equal(deployed(edited, 'active').HR_Old, false);
  });

  it('deactivates the rules of a removed category', () => {
    assert.deepEqual(deployed(withoutType(draft, HR), 'active'), {
      HR_Chain: false,
      HR_Staff: false,
    });
  });

  it('reactivates a category, by its button or by its name, with just the roles shown', () => {
    const [inactive] = unlistedCategories(draft);
    assert.deepEqual(changedRules(withNewType(draft, inactive)), [
      rule('Archive', 'Archive', ['Clerk'], { description: 'Old' }),
    ]);
    assert.deepEqual(changedRules(adding(draft, 'ARCHIVE', ['Nurse'])), [
      rule('Archive', 'Archive', ['Nurse'], { description: 'Old' }),
    ]);
  });

  it('never gives a new rule the name of a deployed one', () => {
    const labels = ['HR Staff', 'hr-staff', '人事', '2024 audit', 'A B', 'A-B'];
    const names = changedRules(labels.reduce((all, name) => adding(all, name), draft)).map(
      ({ name }) => name,
    );
    const all = [...names, ...base.records.map(({ name }) => name)].map((name) =>
      name.toLowerCase(),
    );
    assert.equal(new Set(all).size, labels.length + base.records.length);
    assert.ok(names.every(isApiName));
  });

  it('finds each kind of bad name', () => {
    const problems = (edited) => [...nameProblems(edited).values()];
    const renamed = withChangedType(draft, LEGAL, { name: 'Law' });
    assert.deepEqual(problems(adding(draft, '  ')), ['nameMissing']);
    assert.deepEqual(problems(adding(draft, 'x'.repeat(81))), ['nameTooLong']);
    assert.deepEqual(problems(adding(draft, 'a\tb')), ['nameInvalid']);
    assert.deepEqual(problems(adding(adding(draft, 'Straße'), ' STRASSE')), ['duplicate']);
    assert.deepEqual(
      [...nameProblems(withChangedType(draft, HR, { name: 'legal' }))],
      [[HR, 'duplicate']],
    );
    assert.deepEqual(problems(withChangedType(draft, HR, { name: 'Archive' })), ['nameTaken']);
    assert.deepEqual(problems(adding(renamed, 'Legal')), ['nameTaken']);
    assert.deepEqual(problems(adding(withoutType(draft, LEGAL), 'Legal')), []);
  });

  it('holds names equal exactly where the server does', () => {
    const tricky = fc.string({ unit: fc.constantFrom(...'ıIİißẞσςΣé\u0301e ﬁ') });
    const names = fc.oneof(tricky, fc.string({ unit: 'grapheme' }));
    assertProperty(
      fc.property(names, (name) => categoryKey(name) === serverKey(name)),
      100,
    );
  });
});

describe('a draft that another deployment has overtaken', () => {
  const after = (...changed) => ({
    version: 2,
    records: [
      ...base.records.filter((old) => !changed.some(({ name }) => name === old.name)),
      ...changed,
    ],
  });

  it('keeps their new category, and does not bring back one that they deactivated', () => {
    const latest = after(
      rule('Tax', 'Tax', ['Clerk']),
      rule('Legal', 'Legal', ['Counsel'], { active: false }),
    );
    const merged = rebase(adding(draft, 'Medical', ['Nurse']), latest);
    assert.deepEqual(
      merged.types.map(({ name }) => name),
      ['hr', 'Medical', 'Tax'],
    );
    assert.deepEqual(deployed(merged, 'permittedRoles'), { Medical: ['Nurse'] });
  });

  it('adds my role to theirs across their rename, without restoring one that they removed', () => {
    const mine = withChangedType(draft, LEGAL, { roles: ['Counsel', 'Clerk'] });
    const merged = rebase(mine, after(rule('Legal', 'Law', ['Judge'])));
    assert.deepEqual(changedRules(merged), [rule('Legal', 'Law', ['Judge', 'Clerk'])]);
  });

  it('joins a category that both of us added, and keeps my removal', () => {
    const mine = adding(withoutType(draft, LEGAL), 'Tax', ['Nurse']);
    const merged = rebase(mine, after(rule('Taxes', 'Tax', ['Clerk'])));
    assert.deepEqual(deployed(merged, 'active'), { Taxes: true, Legal: false });
    assert.deepEqual(deployed(merged, 'permittedRoles').Taxes, ['Clerk', 'Nurse']);
  });
});

describe('the differences between two versions of a record', () => {
  const between = (before, after) =>
    differencesBetween({ label: 'A', fields: before }, { label: 'A', fields: after });

  it('names only the items of a list that come and go', () => {
    assert.deepEqual(
      between({ roles: ['A', 'B'], active: true }, { roles: ['B', 'C'], active: true }),
      [{ path: 'roles', removed: ['A'], added: ['C'], kept: 1 }],
    );
  });

  it('follows named items, so that an insertion shifts nothing', () => {
    const age = { name: 'Age', type: 'number' };
    const paths = between({ fields: [age] }, { fields: [{ name: 'Born', type: 'date' }, age] });
    assert.deepEqual(
      paths.map(({ path, added }) => [path, ...added]),
      [
        ['fields', 'Born'],
        ['fields.Born.type', 'date'],
      ],
    );
  });

  it('reports a new order, and a flag that turns false', () => {
    assert.deepEqual(between({ values: ['A', 'B'], on: true }, { values: ['B', 'A'], on: false }), [
      { path: 'values', removed: ['A', 'B'], added: ['B', 'A'], kept: 0 },
      { path: 'on', removed: ['true'], added: ['false'], kept: 0 },
    ]);
  });
});
