import type { Migration } from '../ddl.js';

export interface RecordTables {
  /** Held records. An id that is not here belongs to the host. */
  records: {
    id: string;
    object: string;
    /** A JSON object. An empty field is left out. */
    fields: string;
    /** The visibility values as access/audience.ts encodes them; null on an open record. */
    audience: string | null;
    owner_id: string;
    created_at: string;
    updated_at: string;
    deleted_at: string | null;
  };
  record_history: {
    id: string;
    record_id: string;
    at: string;
    user_id: string;
    /** A field's name, or an event such as `$deleted`. */
    field: string;
    /** Whether the values are ids of records, which a reader may not be allowed to see. */
    is_lookup: 0 | 1;
    /** `{"from": …, "to": …}`; an empty value is left out. */
    change: string;
  };
  /** The visibility values that a deployment cleared, kept for download and rollback. */
  cleared_restrictions: {
    deployment_id: string;
    object: string;
    record_id: string;
    audience: string;
  };
  record_imports: {
    id: string;
    object: string;
    author_id: string;
    status: 'Pending' | 'InProgress' | 'Succeeded' | 'Failed';
    processed: number;
    total: number | null;
    created: number;
    updated: number;
    problems: string;
    skipped_columns: string;
    created_at: string;
  };
  /** An import's checked rows, until they are applied together. */
  record_import_rows: { import_id: string; id: string; line: number; fields: string };
}

const countHostLink = (link: 'old' | 'new', change: 1 | -1): string => `
  update files set host_links = host_links + ${change}
  where id = ${link}.file_id and not exists (select 1 from records where id = ${link}.record_id);`;

export const records: Migration = ({ key, json, clustered, trigger }) => [
  `create table records (
     id ${key} primary key, object ${key} not null, fields ${json} not null, audience ${key},
     owner_id ${key} not null, created_at ${key} not null, updated_at ${key} not null,
     deleted_at ${key})`,
  `create index records_by_object on records (object, deleted_at, created_at, id, audience)`,
  `create index records_restricted on records (object, id, audience) where audience is not null`,
  `create table record_history (
     record_id ${key} not null, id ${key} not null, at ${key} not null, user_id ${key} not null,
     field ${key} not null, is_lookup integer not null, change ${json} not null,
     primary key (record_id, id)) ${clustered}`,
  `create table cleared_restrictions (
     deployment_id ${key} not null, object ${key} not null, record_id ${key} not null,
     audience ${key} not null, primary key (deployment_id, record_id)) ${clustered}`,
  `create table record_imports (
     id ${key} primary key, object ${key} not null, author_id ${key} not null, status text not null,
     processed integer not null, total integer, created integer not null, updated integer not null,
     problems text not null, skipped_columns text not null, created_at ${key} not null)`,
  `create table record_import_rows (
     import_id ${key} not null, id ${key} not null, line integer not null, fields ${json} not null,
     primary key (import_id, id)) ${clustered}`,

  trigger({ name: 'host_link_added', on: 'after insert on links', body: countHostLink('new', 1) }),
  trigger({
    name: 'host_link_removed',
    on: 'after delete on links',
    body: countHostLink('old', -1),
  }),
  trigger({
    name: 'host_links_adopted',
    on: 'after insert on records',
    body: `update files
      set host_links = host_links
        - (select count(*) from links where file_id = files.id and record_id = new.id)
      where id in (select file_id from links where record_id = new.id);`,
  }),
];
