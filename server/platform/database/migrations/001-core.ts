import type { Migration } from '../ddl.js';

export interface CoreTables {
  migrations: { version: number };
  installation: { key: string; value: string };
  jobs: {
    id: string;
    kind: string;
    payload: string;
    /** Epoch milliseconds. While a node holds the job, this is when its lease ends. */
    due_at: number;
    lease: string | null;
    failures: number;
  };
  /** One row. */
  metadata_versions: { production: number; drafts: number };
  metadata_records: { type: string; name: string; record: string };
  metadata_drafts: {
    type: string;
    name: string;
    /** Null where the draft deletes the record. */
    record: string | null;
    /** Production's record when the draft began. */
    base: string | null;
  };
  categories: { id: number; key: string; name: string };
  deployments: {
    id: string;
    kind: 'deploy' | 'rollback' | 'publish';
    status: 'Pending' | 'InProgress' | 'Succeeded' | 'Failed' | 'Canceled';
    author_id: string;
    /** The metadata types that it names, sorted and joined by commas. */
    types: string;
    request: string;
    changes: string;
    failures: string;
    version: number | null;
    created_at: string;
    finished_at: string | null;
  };
  users: {
    id: string;
    source: 'directory' | 'token';
    active: 0 | 1;
    name: string;
    role: string | null;
    profile: string;
  };
  /** `user_id` is null on a setup code, and `expires_at` is in epoch milliseconds. */
  sign_in_codes: { hash: string; user_id: string | null; expires_at: number };
  audit_log: {
    seq: number;
    at: string;
    user_id: string;
    action: string;
    record_id: string | null;
    file_id: string | null;
    details: string;
    sensitive: string;
    hash: string;
  };
}

/** What SQLite has built in or registered, so that one SQL text serves both databases. */
const POSTGRES_VOCABULARY = [
  `create collation "binary" from "C"`,
  `create function instr(text, text) returns integer language sql immutable parallel safe
     as 'select strpos($1, $2)'`,
  `create function lower_case(text) returns text language sql immutable parallel safe
     as 'select lower($1 collate "und-x-icu")'`,
];

export const core: Migration = ({ dialect, key, trigger, raise }) => [
  ...(dialect === 'postgres' ? POSTGRES_VOCABULARY : []),
  `create table installation (key ${key} primary key, value text not null)`,
  `create table jobs (
     id ${key} primary key, kind text not null, payload text not null,
     due_at bigint not null, lease text, failures integer not null)`,
  `create index jobs_due on jobs (kind, due_at)`,

  `create table metadata_versions (production integer not null, drafts integer not null)`,
  `insert into metadata_versions values (0, 0)`,
  `create table metadata_records (
     type ${key} not null, name ${key} not null, record text not null, primary key (type, name))`,
  `create table metadata_drafts (
     type ${key} not null, name ${key} not null, record text, base text, primary key (type, name))`,
  `create table categories (id integer primary key, key ${key} not null unique, name text not null)`,
  `create table deployments (
     id ${key} primary key, kind text not null, status text not null, author_id text not null,
     types text not null, request text not null, changes text not null, failures text not null,
     version integer, created_at text not null, finished_at text)`,

  `create table users (
     id ${key} primary key, source text not null, active integer not null,
     name ${key} not null, role text, profile text not null)`,
  `create index users_name on users (name, id)`,
  `create table sign_in_codes (hash ${key} primary key, user_id text, expires_at bigint not null)`,

  `create table audit_log (
     seq ${dialect === 'sqlite' ? 'integer' : 'bigint'} primary key, at ${key} not null,
     user_id ${key} not null, action text not null, record_id ${key}, file_id ${key},
     details text not null, sensitive text not null, hash text not null)`,
  `create index audit_log_user on audit_log (user_id, seq)`,
  `create index audit_log_record on audit_log (record_id, seq) where record_id is not null`,
  `create index audit_log_file on audit_log (file_id, seq) where file_id is not null`,
  ...['update', 'delete'].map((change) =>
    trigger({
      name: `audit_log_no_${change}`,
      on: `before ${change} on audit_log`,
      body: raise('The audit log is append-only'),
    }),
  ),
];
