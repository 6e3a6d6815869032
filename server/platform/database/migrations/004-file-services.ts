import type { Migration } from '../ddl.js';
import type { StorageMode } from './002-files.js';

export interface FileServiceTables {
  /** The link whose removal put a file into a library, kept so that the removal can be undone. */
  removed_links: { file_id: string; record_id: string; mode: StorageMode };
  file_migrations: {
    id: string;
    record_id: string;
    user_id: string;
    state: 'running' | 'succeeded' | 'failed';
    total: number;
    migrated: number;
    created_at: string;
  };
  public_links: {
    id: string;
    file_id: string;
    /** The file's `restriction_epoch` when the link was made. */
    epoch: number;
    /** The secret in the URL is kept hashed and sealed, so a copy of this table opens nothing. */
    secret_hash: string;
    sealed_secret: string;
    created_by: string;
    /** The host's grants, as JSON pairs, and the app that the creator was in. */
    grants: string;
    app: string | null;
    created_at: string;
    expires_at: string | null;
    password_hash: string | null;
    /** Passwords that were wrong or are being checked, in the period that ends at `guesses_until`. */
    guesses: number;
    guesses_until: number;
  };
}

export const fileServices: Migration = ({ key }) => [
  `create index files_by_uploader on files (uploader_id, trashed_at)`,

  `create table removed_links (
     file_id ${key} primary key references files (id) on delete cascade,
     record_id ${key} not null, mode text not null)`,

  `create table file_migrations (
     id ${key} primary key, record_id ${key} not null, user_id ${key} not null, state text not null,
     total integer not null, migrated integer not null, created_at ${key} not null)`,
  `create index file_migrations_by_record on file_migrations (record_id, user_id)`,

  `create table public_links (
     id ${key} primary key, file_id ${key} not null references files (id) on delete cascade,
     epoch integer not null, secret_hash ${key} not null unique, sealed_secret text not null,
     created_by ${key} not null, grants text not null, app text, created_at text not null,
     expires_at ${key}, password_hash text, guesses integer not null,
     guesses_until bigint not null)`,
  `create index public_links_by_file on public_links (file_id)`,
];
