import { isDeepStrictEqual } from 'node:util';
import { record } from '../../support/server.js';
import {
  FIELDS,
  GROUPS,
  OBJECTS,
  PAGE,
  TEAMS,
  USER_FIELDS,
  type FieldSpec,
} from './generate/vocabulary.js';
import type { Rules } from './model/org.js';

const recordsOf = <T extends object>(type: string, byName: Record<string, T>, shared = {}) =>
  Object.entries(byName).map(([name, fields]) => record(type, name, { ...shared, ...fields }));

const definitionOf = ({ type, values }: FieldSpec) =>
  /picklist/i.test(type) ? { type, values } : { type };

const OBJECT_FIELDS = [
  { name: 'Name', type: 'text' },
  ...Object.entries(FIELDS).map(([name, spec]) => ({ name, ...definitionOf(spec) })),
  { name: 'Parent', type: 'lookup', referenceTo: 'Account' },
];

/** The model's rules as the records of a deployment. */
export function metadataOf(rules: Rules) {
  return [
    ...TEAMS.map((name) => record('Team', name)),
    ...GROUPS.map((name) => record('Group', name)),
    ...Object.entries(USER_FIELDS).map(([name, spec]) =>
      record('UserField', name, definitionOf(spec)),
    ),
    ...recordsOf('Role', rules.roles),
    ...recordsOf('VisibilityRule', rules.categoryRules),
    ...recordsOf('PermissionSet', rules.permissionSets),
    ...recordsOf('Object', rules.objects, { fields: OBJECT_FIELDS }),
    ...recordsOf('App', rules.apps),
    ...recordsOf('RowPermission', rules.rowPermissions),
    ...OBJECTS.map((object) => record('Report', object, { object, columns: ['Name', 'Parent'] })),
    record('Page', PAGE, {
      filters: OBJECTS.map((object) => ({ name: object, object, field: 'Country' })),
      parts: rules.page,
    }),
    record('Settings', 'Org', { publicLinks: rules.publicLinks }),
  ];
}

/** The deployment that leads from one set of rules to another. */
export function deploymentBetween(from: Rules, to: Rules) {
  const [before, after] = [metadataOf(from), metadataOf(to)];
  return {
    records: after.filter((next) => !before.some((old) => isDeepStrictEqual(old, next))),
    delete: before
      .filter((old) => !after.some(({ type, name }) => type === old.type && name === old.name))
      .map(({ type, name }) => ({ type, name })),
  };
}
