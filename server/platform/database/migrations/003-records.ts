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

export const records: Migration = ({ key, json }) => [
  `create table records (
     id ${key} primary key, object ${key} not null, fields ${json} not null, audience ${key},
     owner_id ${key} not null, created_at ${key} not null, updated_at ${key} not null,
     deleted_at ${key})`,
  `create index records_by_object on records (object, deleted_at, created_at, id, audience)`,
];
