import type { Migration } from '../ddl.js';

export interface RevisionTables {
  /** Rises with every change to a user. Like a list's revision, it never falls or goes away. */
  user_revisions: { user_id: string; revision: number };
}

const ROW_OF_EVENT = Object.entries({ insert: 'new', update: 'new', delete: 'old' });

export const revisions: Migration = ({ key, clustered, trigger }) => [
  `create table user_revisions (user_id ${key} primary key, revision bigint not null) ${clustered}`,
  `insert into user_revisions (user_id, revision) select id, 1 from users`,
  ...ROW_OF_EVENT.flatMap(([event, row]) => [
    trigger({
      name: `revise_user_on_${event}`,
      on: `after ${event} on users`,
      body: `insert into user_revisions (user_id, revision) values (${row}.id, 1)
        on conflict (user_id) do update set revision = user_revisions.revision + 1;`,
    }),
    // A held record's row decides who reaches its lists.
    trigger({
      name: `revise_lists_on_record_${event}`,
      on: `after ${event} on records`,
      body: `update list_revisions set revision = revision + 1 where record_id = ${row}.id;`,
    }),
  ]),
];
