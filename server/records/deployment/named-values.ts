import { sql } from 'kysely';
import { decodeAudience } from '../../access/audience.js';
import type { DeploymentStep } from '../../deployments/step.js';
import { resolves } from '../../identity/user-references.js';
import type { Metadata } from '../../metadata/snapshot.js';
import type { MetadataKey } from '../../metadata/type.js';
import { objectType, type RecordVisibility } from '../../metadata/types/object.js';
import { userFieldType } from '../../metadata/types/user-field.js';
import type { Database } from '../../platform/database/database.js';
import { counted } from '../../platform/text.js';
import { userFieldValue } from '../visibility/criteria.js';
import { restrictedRecords } from '../visibility/restrictions.js';
import { hasSameCriteria } from './object-changes.js';

const DEFINING_TYPES = { Teams: 'Team', Roles: 'App', UserField: 'UserField', Users: undefined };

/** The metadata record that defines a stored value, and whether it does so in `metadata`. */
function definitionOf(
  { kind, field }: RecordVisibility,
  value: string,
  metadata: Metadata,
): { name: string; holds: boolean } {
  if (kind === 'UserField') {
    const userField = metadata.get(userFieldType, field ?? '');
    const holds = userField && 'value' in userFieldValue(userField, value);
    return { name: field ?? '', holds: holds === true };
  }
  const [name = '', appRole] = value.split('.');
  return { name, holds: resolves({ type: DEFINING_TYPES[kind] ?? '', name, appRole }, metadata) };
}

async function tallyAudiences(db: Database, object: string) {
  const tallies = await restrictedRecords(db, object)
    .select(['audience', sql<number>`count(*)`.as('records')])
    .groupBy('audience')
    .execute();
  return tallies.map(({ audience, records }) => ({ values: decodeAudience(audience), records }));
}

function problemOf({ type }: MetadataKey, object: string, records: number): string {
  const what =
    { Team: 'it', App: 'a role that would be gone' }[type] ?? 'a value that would be gone';
  return `The visibility of ${counted(records, `${object} record`)} names ${what}. Change that first; deleted records count too.`;
}

/**
 * Refuses to take away a team, role or choice that a restriction names: its records would be
 * shut, and then open to whatever next took the name. It counts, and never says which value.
 */
export const keepWhatRestrictionsName: DeploymentStep = {
  async *check({ changes, before, after }, db) {
    for (const object of before.all(objectType)) {
      const criteria = object.fields.recordVisibility;
      const future = after.get(objectType, object.name);
      const type = criteria && DEFINING_TYPES[criteria.kind];
      if (!type || !future || !hasSameCriteria(object, future)) continue;
      if (!changes.some((change) => change.type === type && change.before)) continue;

      const stranded = new Map<string, number>();
      for (const { values, records } of await tallyAudiences(db, object.name)) {
        const lost = values
          .filter((value) => definitionOf(criteria, value, before).holds)
          .map((value) => definitionOf(criteria, value, after))
          .filter(({ holds }) => !holds);
        for (const name of new Set(lost.map(({ name }) => name))) {
          stranded.set(name, (stranded.get(name) ?? 0) + records);
        }
      }
      for (const [name, records] of stranded) {
        yield { type, name, problem: problemOf({ type, name }, object.name, records) };
      }
    }
  },
};
