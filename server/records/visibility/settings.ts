import { decodeAudience, encodeAudience } from '../../access/audience.js';
import { isNamedBy, wouldSee } from '../../access/audience-reach.js';
import { requireRight } from '../../access/record-actions.js';
import { createViewer, type Viewer } from '../../access/viewer.js';
import type { Caller } from '../../identity/caller.js';
import { allUsers } from '../../identity/directory.js';
import type { Scalar } from '../../metadata/field-types.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { conflict, refused } from '../../platform/errors.js';
import type { Services } from '../../services.js';
import { recordAudienceChanges } from '../changes.js';
import { requireHeldRecord, type OpenRecord } from '../describe.js';
import type {
  ChangedVisibility,
  RecordVisibility,
  VisibilityCheck,
  VisibilityChoice,
} from '../schemas.js';
import { criteriaOf, type Criteria } from './criteria.js';

/** The values are part of an index, and PostgreSQL refuses an entry of more than 2,700 bytes. */
const MAX_AUDIENCE_BYTES = 2000;

interface Controlled extends OpenRecord {
  criteria?: Criteria;
}

async function requireControl(db: Database, viewer: Viewer, id: string): Promise<Controlled> {
  const record = await requireHeldRecord(db, viewer, id);
  requireRight(record.access, 'controlVisibility');
  return { ...record, criteria: criteriaOf(db, viewer, record.access) };
}

/** A value that the record already has may stay, even if it could not be chosen now. */
function parseValues({ row, criteria }: Controlled, given: readonly Scalar[]): string[] {
  if (given.length === 0) return [];
  if (!criteria) {
    throw conflict('no_record_visibility', `${row.object} has no kind of record visibility.`);
  }
  const current = decodeAudience(row.audience);
  const parse = (value: Scalar): string =>
    current.find((kept) => kept === value) ?? criteria.parse(value);
  return [...new Set(given.map(parse))];
}

async function describe(
  { access, criteria }: Controlled,
  values: string[],
): Promise<RecordVisibility> {
  const field = criteria?.userField;
  return {
    kind: access.object.fields.recordVisibility?.kind ?? null,
    field: field ? { name: field.name, label: field.label, type: field.fields.type } : null,
    values: (await criteria?.describe(values)) ?? [],
    canChange: criteria !== undefined && access.rights.controlVisibility,
  };
}

export async function readVisibility(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<RecordVisibility> {
  const record = await requireHeldRecord(db, viewer, id);
  const criteria = criteriaOf(db, viewer, record.access);
  return describe({ ...record, criteria }, decodeAudience(record.row.audience));
}

export async function findChoices(
  services: Services,
  viewer: Viewer,
  id: string,
  text: string,
): Promise<VisibilityChoice[]> {
  const { criteria } = await requireControl(services.db, viewer, id);
  return criteria?.search(text, services) ?? [];
}

export async function checkVisibility(
  db: Database,
  viewer: Viewer,
  id: string,
  given: readonly Scalar[],
): Promise<VisibilityCheck> {
  const record = await requireControl(db, viewer, id);
  const values = parseValues(record, given);
  if (values.length === 0) return { hidesFromYou: false, hidesFromEveryone: false };
  const known = (await allUsers(db)).map((user) => createViewer(user, viewer.metadata));
  return {
    hidesFromYou: !wouldSee(viewer, record.access, values),
    hidesFromEveryone: ![viewer, ...known].some((one) => isNamedBy(one, record.row.object, values)),
  };
}

export async function setVisibility(
  trx: Transaction,
  caller: Caller,
  id: string,
  given: readonly Scalar[],
): Promise<ChangedVisibility> {
  const record = await requireControl(trx, caller, id);
  const { row, access } = record;
  const [from, to] = [decodeAudience(row.audience), parseValues(record, given)];
  const { recordVisibility } = access.object.fields;
  const audience = recordVisibility && encodeAudience(recordVisibility, to);
  if (audience && audience.length > MAX_AUDIENCE_BYTES) {
    throw refused('too_many_values', 'These values are too many or too long for one record.');
  }
  if (from.length !== to.length || to.some((value) => !from.includes(value))) {
    await trx.updateTable('records').set({ audience }).where('id', '=', id).execute();
    const change = { id, object: row.object, from: row.audience, to: audience };
    await recordAudienceChanges(trx, caller.actorId, [change]);
  }
  return { ...(await describe(record, to)), visible: wouldSee(caller, access, to) };
}
