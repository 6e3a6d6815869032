import { sql } from 'kysely';
import { rowMask } from '../access/record-gates.js';
import { rowsToPreview } from '../access/row-preview.js';
import type { User } from '../access/viewer.js';
import { auditOccasionally } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import { allUsers, blankProfile } from '../identity/directory.js';
import { comparisonsIn, filterProblems, userAttributeOf, type Filter } from '../metadata/filter.js';
import type { Metadata } from '../metadata/snapshot.js';
import { groupType } from '../metadata/types/memberships.js';
import { objectType, type ObjectRecord } from '../metadata/types/object.js';
import { rowPermissionType } from '../metadata/types/row-permission.js';
import type { Database } from '../platform/database/database.js';
import { ALWAYS, signatureOf, type Predicate } from '../platform/database/sql.js';
import { notFound, refused } from '../platform/errors.js';
import { pacer } from '../platform/pacer.js';
import { quote } from '../platform/text.js';
import type { GroupRows, RowCountRequest, RowCounts } from './schemas.js';

/** How many different masks are counted for a group whose filter reads the user. */
const MAX_MASKS_PER_GROUP = 25;

const ANY_MEMBER: User = { id: '', ...blankProfile(''), active: true };
const COUNT = sql<number>`cast(count(*) as integer)`.as('count');

function permissionsOn(
  metadata: Metadata,
  object: ObjectRecord,
  proposal: RowCountRequest['proposal'],
): { group: string; filter: Filter }[] {
  const deployed = metadata
    .all(rowPermissionType)
    .filter(({ name, fields }) => fields.object === object.name && name !== proposal?.name)
    .map(({ fields }) => fields);
  if (!proposal) return deployed;
  if (!metadata.get(groupType, proposal.group)) {
    throw refused('unknown_group', `There is no Group ${quote(proposal.group)}.`);
  }
  const [problem] = filterProblems(proposal.filter, object, metadata);
  if (problem) throw refused('invalid_filter', problem);
  return [...deployed, proposal];
}

function distinctMasks(
  db: Database,
  object: ObjectRecord,
  filters: Filter[],
  members: User[],
): Predicate[] {
  const readsUser = filters.flatMap(comparisonsIn).some(userAttributeOf);
  const masks = new Map<string, Predicate>();
  for (const user of readsUser ? members : [ANY_MEMBER]) {
    const mask = rowMask(object, filters, user, 'records');
    if (masks.set(signatureOf(db, mask), mask).size > MAX_MASKS_PER_GROUP) break;
  }
  return [...masks.values()];
}

/** What each group's own row permissions give, before record visibility narrows it per user. */
export async function countRows(
  db: Database,
  caller: Caller,
  request: RowCountRequest,
): Promise<RowCounts> {
  const rows = rowsToPreview(db, caller, request.object).select(COUNT);
  const object = caller.metadata.get(objectType, request.object);
  if (!object) throw notFound('object');
  const permissions = permissionsOn(caller.metadata, object, request.proposal);
  const details = { object: object.name };
  await auditOccasionally(db, caller.actorId, { action: 'rowPermission.previewed', details });

  const pace = pacer();
  const known = new Map<string, number>();
  async function count(mask: Predicate): Promise<number> {
    const signature = signatureOf(db, mask);
    const found = known.get(signature) ?? (await rows.where(mask).executeTakeFirstOrThrow()).count;
    known.set(signature, found);
    await pace();
    return found;
  }

  const users = (await allUsers(db)).filter(({ active }) => active);
  const groups: GroupRows[] = [];
  for (const { name, label } of caller.metadata.all(groupType)) {
    const members = users.filter((user) => user.groups.includes(name));
    const filters = permissions.filter(({ group }) => group === name).map(({ filter }) => filter);
    const masks = distinctMasks(db, object, filters, members);
    const counts: number[] = [];
    for (const mask of masks.slice(0, MAX_MASKS_PER_GROUP)) counts.push(await count(mask));
    groups.push({
      name,
      label,
      members: members.length,
      filtered: filters.length > 0,
      rows: counts.length > 0 ? { least: Math.min(...counts), most: Math.max(...counts) } : null,
      sampled: masks.length > counts.length,
    });
  }

  const total = await count(ALWAYS);
  const held = await db
    .selectFrom('records')
    .select(COUNT)
    .where('object', '=', object.name)
    .where('deleted_at', 'is', null)
    .executeTakeFirstOrThrow();
  return { total, uncounted: held.count - total, defaultRows: object.fields.defaultRows, groups };
}
