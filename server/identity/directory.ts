import { sql, type RawBuilder, type Selectable } from 'kysely';
import { z } from 'zod';
import type { Database, Transaction } from '../platform/database/database.js';
import { preparedRow } from '../platform/database/prepared.js';
import type { Tables } from '../platform/database/tables.js';
import { CursorText, cutPage, decodeCursor, type PageQuery } from '../platform/paging.js';
import { normalize } from '../platform/text.js';
import type { DirectoryUser, Profile, UserList } from './schemas.js';

/** The profile with each part that `changes` has in place of its own. */
export function overlay(base: Profile, changes: Partial<Profile>): Profile {
  return {
    name: changes.name ?? base.name,
    role: changes.role === undefined ? base.role : changes.role,
    permissionSets: changes.permissionSets ?? base.permissionSets,
    team: changes.team === undefined ? base.team : changes.team,
    groups: changes.groups ?? base.groups,
    appRoles: changes.appRoles ?? base.appRoles,
    fields: changes.fields ?? base.fields,
  };
}

export function blankProfile(name: string): Profile {
  return { name, role: null, permissionSets: [], team: null, groups: [], appRoles: {}, fields: {} };
}

export function userFromRow(row: Selectable<Tables['users']>): DirectoryUser {
  return { id: row.id, ...JSON.parse(row.profile), active: row.active === 1, source: row.source };
}

const readUser = preparedRow((db, id: string) =>
  db.selectFrom('users').selectAll().where('id', '=', id),
);

/** A directory user, or one who is remembered from a token. */
export async function findUser(db: Database, id: string): Promise<DirectoryUser | undefined> {
  const row = await readUser(db, id);
  return row && userFromRow(row);
}

/** The name of the user whose id is in a column, or null where Fileward has never met them. */
export function userName(idColumn: string): RawBuilder<string | null> {
  return sql`(select name from users where users.id = ${sql.ref(idColumn)})`;
}

export async function allUsers(db: Database): Promise<DirectoryUser[]> {
  return (await db.selectFrom('users').selectAll().orderBy('id').execute()).map(userFromRow);
}

/** Never turns a directory user back into a remembered one. */
export async function storeUser(trx: Transaction, user: DirectoryUser): Promise<void> {
  const { id, source, active, ...profile } = user;
  const { name, role } = profile;
  const row = {
    source,
    active: active ? 1 : 0,
    name,
    role,
    profile: JSON.stringify(profile),
  } as const;
  await trx
    .insertInto('users')
    .values({ id, ...row })
    .onConflict((existing) =>
      existing.column('id').doUpdateSet(row).where('users.source', 'in', ['token', source]),
    )
    .execute();
}

export async function listUsers(
  db: Database,
  query: PageQuery & { q?: string },
): Promise<UserList> {
  let users = db.selectFrom('users').selectAll().orderBy('name').orderBy('id');
  if (query.q) {
    const text = normalize(query.q);
    users = users.where(
      sql<boolean>`instr(lower_case(name || ' ' || id), lower_case(${text})) > 0`,
    );
  }
  if (query.cursor) {
    const [name, id] = decodeCursor(query.cursor, z.tuple([CursorText, CursorText]));
    users = users.where(sql<boolean>`(name, id) > (${name}, ${id})`);
  }
  const fetched = await users.limit(query.limit + 1).execute();
  const { rows, nextCursor } = cutPage(fetched, query.limit, ({ name, id }) => [name, id]);
  return { users: rows.map(userFromRow), nextCursor };
}
