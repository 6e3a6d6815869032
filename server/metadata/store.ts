import { readConsistently, type Database } from '../platform/database/database.js';
import { preparedRow } from '../platform/database/prepared.js';
import { Metadata, type Stage } from './snapshot.js';
import type { MetadataKey, MetadataRecord } from './type.js';

export interface Draft extends MetadataKey {
  /** Null where the draft deletes the record. */
  record: MetadataRecord | null;
  /** Production's record when the draft began. */
  base: MetadataRecord | null;
}

export async function readDrafts(db: Database): Promise<Draft[]> {
  const rows = await db
    .selectFrom('metadata_drafts')
    .selectAll()
    .orderBy('type')
    .orderBy('name')
    .execute();
  return rows.map(({ type, name, record, base }) => ({
    type,
    name,
    record: JSON.parse(record ?? 'null'),
    base: JSON.parse(base ?? 'null'),
  }));
}

const readVersions = preparedRow((db) => db.selectFrom('metadata_versions').selectAll());

async function readVersion(db: Database, stage: Stage): Promise<number> {
  const versions = await readVersions(db);
  if (!versions) throw new Error('The metadata has no version.');
  const { production, drafts } = versions;
  return stage === 'staging' ? production + drafts : production;
}

async function load(db: Database, stage: Stage): Promise<Metadata> {
  const version = await readVersion(db, stage);
  const rows = await db.selectFrom('metadata_records').select('record').execute();
  const categories = await db.selectFrom('categories').selectAll().orderBy('id').execute();
  const records = rows.map(({ record }): MetadataRecord => JSON.parse(record));
  const production = new Metadata(version, records, categories);
  if (stage === 'production') return production;
  return new Metadata(version, production.recordsWith(await readDrafts(db)), categories);
}

/** Keeps the latest snapshot of each stage, and asks the database on every use if it still is. */
export class MetadataStore {
  readonly #latest = new Map<Stage, Metadata>();

  async current(db: Database, stage: Stage = 'production'): Promise<Metadata> {
    const version = await readVersion(db, stage);
    const latest = this.#latest.get(stage);
    if (latest?.version === version) return latest;
    const loaded = await readConsistently(db, (snapshot) => load(snapshot, stage));
    // What a transaction sees may yet be rolled back.
    if (!db.isTransaction) this.#latest.set(stage, loaded);
    return loaded;
  }
}
