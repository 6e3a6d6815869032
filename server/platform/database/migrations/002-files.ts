import type { Generated } from 'kysely';
import type { Migration } from '../ddl.js';

export type StorageMode = 'Standard' | 'Isolated';

/** What gates 5 and 6 look at. Neither is null, because tallies are keyed on them. */
export interface Restrictions {
  category_id: number;
  private_owner: string;
}
export const NO_CATEGORY = 0;
export const NOT_PRIVATE = '';

interface SortKeys {
  created_at: string;
  size: number;
  sort_name: string;
}

export interface FileTables {
  /** `name`, `size` and `content_type` are those of the current `version`. */
  files: Restrictions &
    SortKeys & {
      id: string;
      name: string;
      title: string;
      description: string;
      content_type: string;
      version: number;
      uploader_id: string;
      updated_at: string;
      trashed_at: string | null;
      /** Set exactly while the file has no link. */
      library_owner: string | null;
      /** Rises when the file is trashed or restricted anew, which ends its public links. */
      restriction_epoch: number;
      /** How many of its links lead to host-owned records. */
      host_links: Generated<number>;
    };
  file_versions: {
    file_id: string;
    version: number;
    name: string;
    size: number;
    content_type: string;
    blob_key: string;
    sha256: string;
    created_by: string;
    created_at: string;
  };
  /** Copies its file's restrictions and sort keys, so that one index yields a page of a list. */
  links: Restrictions &
    SortKeys & { record_id: string; mode: StorageMode; file_id: string; trashed: 0 | 1 };
  /** Counts untrashed links, so that a total is a sum over a few rows. */
  link_tallies: Restrictions & {
    record_id: string;
    mode: StorageMode;
    files: number;
  };
  /** Rises with every change to what a record's lists show of its files. */
  list_revisions: { record_id: string; revision: number };
  /** Counts files, so that the effect of a rule is known without reading them. */
  file_tallies: Restrictions & { hosted: 0 | 1; trashed: 0 | 1; files: number };
}

const count = (link: 'old' | 'new', change: 1 | -1): string => `
  insert into link_tallies (record_id, mode, category_id, private_owner, files)
  select ${link}.record_id, ${link}.mode, ${link}.category_id, ${link}.private_owner, ${change}
  where ${link}.trashed = 0
  on conflict (record_id, mode, category_id, private_owner) do update
  set files = link_tallies.files + excluded.files;`;

const revise = (links: string): string => `
  insert into list_revisions (record_id, revision) select distinct record_id, 1 from ${links}
  on conflict (record_id) do update set revision = list_revisions.revision + 1;`;

/** A link also decides whether its file can be restricted, which the file's other lists show. */
const reviseAround = (link: 'old' | 'new'): string =>
  revise(`(select ${link}.record_id as record_id union select record_id from links where file_id = ${link}.file_id)
    as around where true`);

const reviseUploadsOf = revise('links join files on files.id = file_id where uploader_id = new.id');

const countFile = (file: 'old' | 'new', change: 1 | -1): string => `
  insert into file_tallies (category_id, private_owner, hosted, trashed, files)
  values (${file}.category_id, ${file}.private_owner,
    case when ${file}.host_links > 0 then 1 else 0 end,
    case when ${file}.trashed_at is null then 0 else 1 end, ${change})
  on conflict (category_id, private_owner, hosted, trashed) do update
  set files = file_tallies.files + excluded.files;`;

export const files: Migration = ({ key, clustered, trigger }) => [
  `create table files (
     id ${key} primary key, name text not null, title text not null, sort_name ${key} not null,
     description text not null, size bigint not null, content_type text not null,
     version integer not null, category_id integer not null, private_owner ${key} not null,
     uploader_id ${key} not null, created_at ${key} not null, updated_at text not null,
     trashed_at ${key}, library_owner ${key}, restriction_epoch integer not null,
     host_links integer not null default 0)`,
  `create index files_unhosted on files (category_id) where host_links = 0`,
  `create index files_library on files (library_owner) where library_owner is not null`,
  `create index files_trash on files (trashed_at) where trashed_at is not null`,

  `create table file_versions (
     file_id ${key} not null references files (id), version integer not null, name text not null,
     size bigint not null, content_type text not null, blob_key ${key} not null,
     sha256 text not null, created_by text not null, created_at text not null,
     primary key (file_id, version)) ${clustered}`,
  `create index file_versions_blob on file_versions (blob_key)`,

  `create table links (
     file_id ${key} not null references files (id), record_id ${key} not null, mode text not null,
     category_id integer not null, private_owner ${key} not null, trashed integer not null,
     created_at ${key} not null, size bigint not null, sort_name ${key} not null,
     primary key (file_id, record_id, mode)) ${clustered}`,
  ...['created_at', 'size', 'sort_name'].map(
    (sortKey) => `create index links_by_${sortKey} on links
      (record_id, mode, trashed, ${sortKey}, file_id, category_id, private_owner)`,
  ),
  `create table link_tallies (
     record_id ${key} not null, mode text not null, category_id integer not null,
     private_owner ${key} not null, files integer not null,
     primary key (record_id, mode, category_id, private_owner)) ${clustered}`,
  `create table list_revisions (record_id ${key} primary key, revision bigint not null) ${clustered}`,
  `create table file_tallies (
     category_id integer not null, private_owner ${key} not null, hosted integer not null,
     trashed integer not null, files integer not null,
     primary key (category_id, private_owner, hosted, trashed)) ${clustered}`,

  // The database keeps the copies and tallies true, so no writer can forget them.
  trigger({
    name: 'files_update_links',
    on: 'after update on files',
    when: 'old.host_links = new.host_links',
    body: `update links
      set category_id = new.category_id, private_owner = new.private_owner,
        trashed = case when new.trashed_at is null then 0 else 1 end,
        created_at = new.created_at, size = new.size, sort_name = new.sort_name
      where file_id = new.id;`,
  }),
  trigger({
    name: 'links_count_added',
    on: 'after insert on links',
    body: count('new', 1) + reviseAround('new'),
  }),
  trigger({
    name: 'links_count_removed',
    on: 'after delete on links',
    body: count('old', -1) + reviseAround('old'),
  }),
  trigger({
    name: 'links_count_changed',
    on: 'after update on links',
    body:
      count('old', -1) +
      count('new', 1) +
      revise('(select new.record_id as record_id) as own where true'),
  }),
  trigger({ name: 'uploader_met', on: 'after insert on users', body: reviseUploadsOf }),
  trigger({
    name: 'uploader_renamed',
    on: 'after update on users',
    when: 'old.name <> new.name',
    body: reviseUploadsOf,
  }),
  trigger({ name: 'files_count_added', on: 'after insert on files', body: countFile('new', 1) }),
  trigger({ name: 'files_count_removed', on: 'after delete on files', body: countFile('old', -1) }),
  trigger({
    name: 'files_count_changed',
    on: 'after update of category_id, private_owner, host_links, trashed_at on files',
    body: countFile('old', -1) + countFile('new', 1),
  }),
];
