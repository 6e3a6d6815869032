import { sql } from 'kysely';
import { requireChange } from '../access/file-actions.js';
import { activeRulesOf } from '../access/file-gates.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import type { Metadata } from '../metadata/snapshot.js';
import type { Transaction } from '../platform/database/database.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
} from '../platform/database/migrations/002-files.js';
import { conflict, refused } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { describeFile, findFile, requireFile, type FileRow } from './describe.js';
import type { RestrictedFile } from './schemas.js';

export function requireIsolated(isolated: boolean): void {
  if (isolated) return;
  throw conflict(
    'not_isolated',
    'Only a file in an Isolated list can be private or have a category.',
  );
}

export function assignableCategoryId(metadata: Metadata, name: string): number {
  const category = metadata.categoryByName(name);
  if (category && activeRulesOf(metadata, category).length > 0) return category.id;
  throw refused('unknown_category', `No active rule names the category ${quote(name)}.`);
}

async function restrict(
  trx: Transaction,
  id: string,
  change: Partial<Restrictions>,
  endsPublicLinks: boolean,
): Promise<void> {
  await trx
    .updateTable('files')
    .set({ ...change, restriction_epoch: sql`restriction_epoch + ${Number(endsPublicLinks)}` })
    .where('id', '=', id)
    .execute();
}

async function outcome(trx: Transaction, caller: Caller, file: FileRow): Promise<RestrictedFile> {
  const visible = (await findFile(trx, caller, file.id)) !== undefined;
  return { ...describeFile(caller, file), ...(!visible && { can: [] }), visible };
}

export async function setCategory(
  trx: Transaction,
  caller: Caller,
  id: string,
  name: string | null,
): Promise<RestrictedFile> {
  const file = await requireFile(trx, caller, id);
  requireChange(caller, file, name === null ? 'clearCategory' : 'setCategory');
  if (name !== null) requireIsolated(file.isolated === 1);
  const category_id = name === null ? NO_CATEGORY : assignableCategoryId(caller.metadata, name);
  if (category_id !== file.category_id) {
    await restrict(trx, id, { category_id }, name !== null);
    const [from, to] = [file.category_id, category_id].map(
      (categoryId) => caller.metadata.categoryById(categoryId)?.name ?? null,
    );
    const action = name === null ? 'file.categoryCleared' : 'file.categorySet';
    await audit(trx, caller.actorId, { action, fileId: id, sensitive: { from, to } });
  }
  return outcome(trx, caller, { ...file, category_id });
}

export async function setPrivate(
  trx: Transaction,
  caller: Caller,
  id: string,
  makePrivate: boolean,
): Promise<RestrictedFile> {
  const file = await requireFile(trx, caller, id);
  const isPrivate = file.private_owner !== NOT_PRIVATE;
  if (makePrivate || isPrivate) {
    requireChange(caller, file, makePrivate ? 'markPrivate' : 'removePrivate');
  }
  if (makePrivate === isPrivate) return outcome(trx, caller, file);
  if (makePrivate) requireIsolated(file.isolated === 1);
  const private_owner = makePrivate ? caller.user.id : NOT_PRIVATE;
  await restrict(trx, id, { private_owner }, makePrivate);
  const action = makePrivate ? 'file.markedPrivate' : 'file.privateRemoved';
  await audit(trx, caller.actorId, { action, fileId: id });
  return outcome(trx, caller, { ...file, private_owner });
}
