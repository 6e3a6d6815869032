import { sql } from 'kysely';
import type { MetadataKey } from '../metadata/type.js';
import type { Database } from '../platform/database/database.js';
import { NOT_PRIVATE, type Restrictions } from '../platform/database/migrations/002-files.js';
import { asFlag } from '../platform/database/sql.js';
import { notFound } from '../platform/errors.js';
import { objectAccess, type ObjectAccess } from './apps.js';
import { activeRulesOf, categoryGate, privateGate } from './file-gates.js';
import { rowGate, rowPermissionsOf, visibilityGate } from './record-gates.js';
import { has, isAdmitted, type Viewer } from './viewer.js';

/*
 * Each result comes from running the gate's own predicate; only the wording is added here. It
 * names ids and metadata, never a file's name, a field's value or a visibility value.
 */

export const GATE_NAMES = ['user', 'reach', 'rows', 'visibility', 'private', 'category'] as const;

export interface GateResult {
  gate: number;
  name: (typeof GATE_NAMES)[number];
  passed: boolean;
  reason: string;
  /** The metadata records that decided. */
  rules: MetadataKey[];
}

function result(
  name: GateResult['name'],
  passed: boolean,
  reason: string,
  rules: MetadataKey[] = [],
): GateResult {
  const keys = rules.map((rule) => ({ type: rule.type, name: rule.name }));
  return { gate: GATE_NAMES.indexOf(name) + 1, name, passed, reason, rules: keys };
}

function explainUser(viewer: Viewer): GateResult {
  if (isAdmitted(viewer)) return result('user', true, 'The user is active and has Fileward_User.');
  return result(
    'user',
    false,
    viewer.user.active ? 'The user lacks Fileward_User.' : 'The user is deactivated.',
  );
}

/** Gate 2's result, where gates 3 and 4 have nothing to look at. */
function reachOnly(passed: boolean, reason: string): GateResult[] {
  const skipped = passed ? 'It applies only to held records.' : 'It is not reached.';
  return [
    result('reach', passed, reason),
    result('rows', true, skipped),
    result('visibility', true, skipped),
  ];
}

function explainRows(viewer: Viewer, { object }: ObjectAccess, passed: boolean): GateResult {
  const permissions = rowPermissionsOf(viewer, object);
  if (permissions.length === 0) {
    const reason = `None of the user's groups has a row permission on ${object.name}, whose defaultRows is ${object.fields.defaultRows}.`;
    return result('rows', passed, reason, [object]);
  }
  const reason = `The record matches ${passed ? 'a' : 'no'} row permission of the user's groups.`;
  return result('rows', passed, reason, permissions);
}

function explainVisibility(
  viewer: Viewer,
  { object }: ObjectAccess,
  passed: boolean,
  isOpen: boolean,
): GateResult {
  if (isOpen) return result('visibility', passed, 'The record is open.');
  if (has(viewer, 'Global_View')) return result('visibility', passed, 'The user has Global_View.');
  const kind = object.fields.recordVisibility?.kind;
  const reason = `The record is restricted by ${kind}, and the user ${passed ? 'matches' : 'does not match'}.`;
  return result('visibility', passed, reason, [object]);
}

async function explainRecordGates(db: Database, viewer: Viewer, id: string): Promise<GateResult[]> {
  const record = db.selectFrom('records').where('id', '=', id);
  const row = await record.select(['object', 'deleted_at']).executeTakeFirst();
  if (!row) return reachOnly(true, `The host owns the record ${id}; its grant is assumed.`);
  if (row.deleted_at) return reachOnly(false, `The record ${id} is deleted.`);
  const access = objectAccess(viewer, row.object);
  if (!access) {
    const app = viewer.app ? `the app ${viewer.app}, or it does not list` : 'any app that lists';
    return reachOnly(false, `The user has no role in ${app} ${row.object}, the object of ${id}.`);
  }
  const { rows, visibility, open } = await record
    .select([
      asFlag(rowGate(viewer, access.object, 'records')).as('rows'),
      asFlag(visibilityGate(viewer, access, 'records')).as('visibility'),
      asFlag(sql`audience is null`).as('open'),
    ])
    .executeTakeFirstOrThrow();
  const reason = `The user reaches the record ${id} as ${access.appRole} in the app ${access.app}.`;
  return [
    result('reach', true, reason, [{ type: 'App', name: access.app }]),
    explainRows(viewer, access, rows === 1),
    explainVisibility(viewer, access, visibility === 1, open === 1),
  ];
}

/** Explains through the record on which the user gets furthest. */
async function explainLinks(db: Database, viewer: Viewer, fileId: string): Promise<GateResult[]> {
  const links = db.selectFrom('links').select('record_id').distinct().where('file_id', '=', fileId);
  let best = reachOnly(false, 'The file is on no record.');
  let furthest = -1;
  for (const { record_id } of await links.orderBy('record_id').execute()) {
    const gates = await explainRecordGates(db, viewer, record_id);
    const failed = gates.findIndex(({ passed }) => !passed);
    if (failed === -1) return gates;
    if (failed > furthest) [best, furthest] = [gates, failed];
  }
  return best;
}

function explainPrivate(
  viewer: Viewer,
  { private_owner }: Restrictions,
  passed: boolean,
): GateResult {
  if (private_owner === NOT_PRIVATE) return result('private', passed, 'The file is not private.');
  if (private_owner === viewer.user.id)
    return result('private', passed, 'The user owns the private flag.');
  const reason = `The file is private to ${private_owner}, and the user ${passed ? 'has' : 'lacks'} View_Private_Documents.`;
  return result('private', passed, reason);
}

function explainCategory(
  viewer: Viewer,
  { category_id }: Restrictions,
  passed: boolean,
): GateResult {
  const category = viewer.metadata.categoryById(category_id);
  if (!category) return result('category', passed, 'The file has no category.');
  const rules = activeRulesOf(viewer.metadata, category);
  if (rules.length === 0)
    return result('category', passed, "No active rule names the file's category.");
  const { role } = viewer.user;
  const permitting = rules.filter(({ roles }) => role !== null && roles.has(role));
  const deciding = permitting.length > 0 ? permitting : rules;
  const names = deciding.map(({ name }) => name).join(', ');
  const keys = deciding.map(({ name }) => ({ type: 'VisibilityRule', name }));
  if (permitting.length > 0)
    return result('category', passed, `The role ${role} is permitted by ${names}.`, keys);
  if (passed) return result('category', passed, 'The user has Manage_Categories.');
  const who = role === null ? 'A user with no role' : `The role ${role}`;
  return result('category', passed, `${who} is not permitted by ${names}.`, keys);
}

/** The viewer with gate 1 waived, so that a user who fails it still gets the other answers. */
function pastFirstGate(viewer: Viewer): Viewer {
  const permissions = new Set(viewer.permissions).add('Fileward_User');
  return { ...viewer, permissions, user: { ...viewer.user, active: true } };
}

export async function explainRecord(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<GateResult[]> {
  return [explainUser(viewer), ...(await explainRecordGates(db, pastFirstGate(viewer), id))];
}

export async function explainFile(
  db: Database,
  subject: Viewer,
  id: string,
): Promise<GateResult[]> {
  const viewer = pastFirstGate(subject);
  const file = await db
    .selectFrom('files')
    .select(['category_id', 'private_owner', 'library_owner', 'trashed_at'])
    .select(asFlag(privateGate(viewer, 'files')).as('passes_private'))
    .select(asFlag(categoryGate(viewer, 'files')).as('passes_category'))
    .where('id', '=', id)
    .executeTakeFirst();
  if (!file) throw notFound('file');

  const { trashed_at, library_owner: owner } = file;
  let reach: GateResult[];
  if (trashed_at) reach = reachOnly(false, 'The file is in the trash.');
  else if (owner === null) reach = await explainLinks(db, viewer, id);
  else reach = reachOnly(owner === viewer.user.id, `The file is in the library of ${owner} alone.`);
  return [
    explainUser(subject),
    ...reach,
    explainPrivate(viewer, file, file.passes_private === 1),
    explainCategory(viewer, file, file.passes_category === 1),
  ];
}
