import type { ObjectAccess } from '../../access/apps.js';
import type { Viewer } from '../../access/viewer.js';
import { listUsers } from '../../identity/directory.js';
import { asFieldValue, EXPECTED_VALUE, type Scalar } from '../../metadata/field-types.js';
import type { MetadataRecord } from '../../metadata/type.js';
import { appType } from '../../metadata/types/app.js';
import { teamType } from '../../metadata/types/memberships.js';
import { userFieldType, type UserFieldFields } from '../../metadata/types/user-field.js';
import type { Database } from '../../platform/database/database.js';
import { refused } from '../../platform/errors.js';
import { ExternalId } from '../../platform/ids.js';
import { foldCase, quote } from '../../platform/text.js';
import type { Services } from '../../services.js';
import { findTargets, searchTargets } from '../lookups.js';
import type { VisibilityChoice } from '../schemas.js';
import { valueProblem } from '../values.js';

const MAX_CHOICES = 50;

/** What differs between the kinds of record visibility. */
export interface Criteria {
  userField?: MetadataRecord<UserFieldFields>;
  /** The value as it is stored. It throws if there can be no such value. */
  parse(given: Scalar): string;
  describe(stored: string[]): Promise<VisibilityChoice[]> | VisibilityChoice[];
  search(text: string, services: Services): Promise<VisibilityChoice[]> | VisibilityChoice[];
}

const plain = (value: string): VisibilityChoice => ({ value, label: value });

function matching(choices: VisibilityChoice[], text: string): VisibilityChoice[] {
  const wanted = foldCase(text.trim());
  return choices
    .filter(({ value, label }) => foldCase(`${label} ${value}`).includes(wanted))
    .slice(0, MAX_CHOICES);
}

function teams({ metadata }: Viewer): Criteria {
  const choice = (value: string): VisibilityChoice => ({
    value,
    label: metadata.get(teamType, value)?.label ?? value,
  });
  return {
    parse(given) {
      if (typeof given === 'string' && metadata.get(teamType, given)) return given;
      throw refused('unknown_team', `There is no Team ${quote(String(given))}.`);
    },
    describe: (stored) => stored.map(choice),
    search: (text) =>
      matching(
        metadata.all(teamType).map(({ name }) => choice(name)),
        text,
      ),
  };
}

/** A role of the current app goes by its own name, and one of another app by `App.Role`. */
function roles({ metadata }: Viewer, app: string): Criteria {
  const names = metadata.get(appType, app)?.fields.roles.map(({ name }) => name) ?? [];
  const local = (role: string): string =>
    role.startsWith(`${app}.`) ? role.slice(app.length + 1) : role;
  return {
    parse(given) {
      const role = local(String(given));
      if (names.includes(role)) return `${app}.${role}`;
      throw refused('unknown_app_role', `The app ${app} has no role ${quote(role)}.`);
    },
    describe: (stored) => stored.map(local).map(plain),
    search: (text) => matching(names.map(plain), text),
  };
}

/** Any id will do, since a user who is described by claims alone may not have signed in yet. */
function users(db: Database): Criteria {
  return {
    parse(given) {
      const id = ExternalId.safeParse(given).data;
      if (id === undefined) throw refused('invalid_value', 'Each value must be the id of a user.');
      return id;
    },
    async describe(stored) {
      if (stored.length === 0) return [];
      const known = db.selectFrom('users').select(['id', 'name']).where('id', 'in', stored);
      const names = new Map((await known.execute()).map(({ id, name }) => [id, name]));
      return stored.map((value) => ({ value, label: names.get(value) ?? value }));
    },
    async search(q) {
      const found = await listUsers(db, { q: q.trim(), limit: MAX_CHOICES });
      return found.users
        .filter(({ active }) => active)
        .map(({ id, name }) => ({ value: id, label: name, description: id }));
    },
  };
}

/** A chooser sends every value as text. */
function typed({ type }: UserFieldFields, given: Scalar): Scalar {
  if (typeof given !== 'string' || given.trim() === '') return given;
  if (type === 'number') return Number(given);
  return type === 'checkbox' && /^(true|false)$/.test(given) ? given === 'true' : given;
}

/** A value of a user field as a restriction stores it, or why there can be no such value. */
export function userFieldValue(
  { name, fields }: MetadataRecord<UserFieldFields>,
  given: Scalar,
): { value: string } | { problem: string } {
  const value = asFieldValue(fields.type, typed(fields, given));
  if (value === undefined) return { problem: `must be ${EXPECTED_VALUE[fields.type]}` };
  const problem = valueProblem({ name, ...fields }, value);
  return problem ? { problem } : { value: String(value) };
}

function fieldOfUser(userField: MetadataRecord<UserFieldFields>): Criteria {
  const { name, fields } = userField;
  const choices = fields.type === 'checkbox' ? ['true', 'false'] : fields.values;
  return {
    userField,
    parse(given) {
      const parsed = userFieldValue(userField, given);
      if ('value' in parsed) return parsed.value;
      throw refused('invalid_value', `The user field ${name} ${parsed.problem}.`);
    },
    describe: (stored) => stored.map(plain),
    search: (text) => matching(choices.map(plain), text),
  };
}

/** The id may be the host's, so it is never checked; only a visible record lends it a name. */
function lookupOfUser(db: Database, viewer: Viewer, base: Criteria): Criteria {
  return {
    ...base,
    async describe(stored) {
      const targets = await findTargets(db, viewer, stored);
      return stored.map((value) => ({ value, label: targets.get(value)?.name ?? value }));
    },
    async search(text, services) {
      const found = await searchTargets(services, viewer, text, MAX_CHOICES);
      if (found.length === 0 && text.trim()) return [plain(text.trim())];
      return found.map(({ id, name, object }) => ({ value: id, label: name, description: object }));
    },
  };
}

export function criteriaOf(
  db: Database,
  viewer: Viewer,
  { object, app }: ObjectAccess,
): Criteria | undefined {
  const { kind, field } = object.fields.recordVisibility ?? {};
  if (kind === 'Teams') return teams(viewer);
  if (kind === 'Roles') return roles(viewer, app);
  if (kind === 'Users') return users(db);
  const userField = field ? viewer.metadata.get(userFieldType, field) : undefined;
  if (!userField) return undefined;
  const criteria = fieldOfUser(userField);
  return userField.fields.type === 'lookup' ? lookupOfUser(db, viewer, criteria) : criteria;
}
