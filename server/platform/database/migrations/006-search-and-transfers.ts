import type { Migration } from '../ddl.js';

export interface SearchAndTransferTables {
  /** One row for each file, which says how far the index has caught up with it. */
  file_search: {
    file_id: string;
    /** The name, title and description, folded. Null from a change until the indexer has seen it. */
    labels: string | null;
    /** When to read the current version's text, in epoch milliseconds. Null once it is read. */
    text_due: number | null;
  };
  /** A file's text in overlapping pieces, as written and folded. */
  file_passages: { file_id: string; position: number; text: string; folded: string };
  file_terms: { file_id: string; term: string };
  /** A cache. A null `blob_key` remembers that the image cannot be read. */
  thumbnails: { file_id: string; version: number; blob_key: string | null };
  archives: {
    id: string;
    ticket_hash: string;
    credentials: string;
    contents: string;
    started: 0 | 1;
    /** Null until a download has ended. */
    report: string | null;
    created_at: string;
    expires_at: string;
  };
  uploads: {
    id: string;
    user_id: string;
    target: string;
    size: number;
    received: number;
    /** Set in the same transaction in which `received` reaches `size`. */
    file_id: string | null;
    expires_at: string;
  };
  upload_parts: { upload_id: string; position: number; size: number; blob_key: string };
}

export const INDEX_JOB = 'search.index';

const wakeIndexer = `insert into jobs (id, kind, payload, due_at, failures)
  values ('${INDEX_JOB}', '${INDEX_JOB}', 'null', 0, 0) on conflict do nothing;`;

export const searchAndTransfers: Migration = ({ key, clustered, trigger }) => {
  const fileId = `file_id ${key} not null references files (id) on delete cascade`;
  return [
    `create table file_search (
       ${fileId}, labels text, text_due bigint, primary key (file_id)) ${clustered}`,
    `create index file_search_unfolded on file_search (file_id) where labels is null`,
    `create index file_search_unread on file_search (text_due) where text_due is not null`,
    `create table file_passages (
       ${fileId}, position integer not null, text text not null, folded text not null,
       primary key (file_id, position))`,
    `create table file_terms (
       ${fileId}, term ${key} not null, primary key (file_id, term)) ${clustered}`,
    `create index file_terms_by_term on file_terms (term, file_id)`,

    // The database tells the indexer of every change, so no writer can forget to.
    trigger({
      name: 'files_index_added',
      on: 'after insert on files',
      body: `insert into file_search (file_id, text_due) values (new.id, 0); ${wakeIndexer}`,
    }),
    trigger({
      name: 'files_index_changed',
      on: 'after update of name, title, description, version on files',
      body: `update file_search
        set labels = null, text_due = case
          when old.version = new.version and old.content_type = new.content_type then text_due
          else 0 end
        where file_id = new.id; ${wakeIndexer}`,
    }),

    `create table thumbnails (
       ${fileId}, version integer not null, blob_key ${key}, primary key (file_id)) ${clustered}`,
    `create index thumbnails_blob on thumbnails (blob_key)`,

    `create table archives (
       id ${key} primary key, ticket_hash text not null, credentials text not null,
       contents text not null, started integer not null, report text,
       created_at ${key} not null, expires_at ${key} not null)`,

    `create table uploads (
       id ${key} primary key, user_id ${key} not null, target text not null, size bigint not null,
       received bigint not null, file_id ${key}, expires_at ${key} not null)`,
    `create index uploads_open on uploads (user_id) where file_id is null`,
    `create table upload_parts (
       upload_id ${key} not null references uploads (id) on delete cascade,
       position bigint not null, size bigint not null, blob_key ${key} not null,
       primary key (upload_id, position)) ${clustered}`,
    `create index upload_parts_blob on upload_parts (blob_key)`,
  ];
};
