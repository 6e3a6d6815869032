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
}

const countHostLink = (link: 'old' | 'new', change: 1 | -1): string => `
  update files set host_links = host_links + ${change}
  where id = ${link}.file_id and not exists (select 1 from records where id = ${link}.record_id);`;

export const records: Migration = ({ key, json, trigger }) => [
  `create table records (
     id ${key} primary key, object ${key} not null, fields ${json} not null, audience ${key},
     owner_id ${key} not null, created_at ${key} not null, updated_at ${key} not null,
     deleted_at ${key})`,
  `create index records_by_object on records (object, deleted_at, created_at, id, audience)`,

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
