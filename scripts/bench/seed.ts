// Writes an org's rows straight into its database, triggers and all: through the API a million
// synced uploads would take an hour.
import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { encodeAudience } from '../../server/access/audience.js';
import { sortName } from '../../server/files/names.js';
import { blankProfile } from '../../server/identity/directory.js';
import { addFunctions } from '../../server/platform/database/sqlite/connection.js';
import { dealFields, range, roleOf, seededFiles, USERS } from './org.js';

function inBulk(dataDir: string, fill: (db: Sqlite.Database) => void): void {
  const db = new Sqlite(join(dataDir, 'fileward.db'));
  addFunctions(db);
  db.exec('pragma journal_mode = memory; pragma synchronous = off; pragma cache_size = -2000000');
  db.transaction(() => fill(db))();
  db.close();
}

function insertUsers(db: Sqlite.Database): void {
  const insert = db.prepare(`insert into users values (?, 'directory', 1, ?, ?, ?)`);
  for (const id of range(USERS).map((number) => `user-${number}`)) {
    const profile = { ...blankProfile(id), role: roleOf(id), permissionSets: ['Fileward_User'] };
    insert.run(id, id, profile.role, JSON.stringify(profile));
  }
}

/** The files have no bytes, and count as indexed by their names. */
export function seedFiles(dataDir: string, count: number): void {
  inBulk(dataDir, (db) => {
    insertUsers(db);
    const categoryId = db
      .prepare<[string], number>('select id from categories where name = ?')
      .pluck();
    const inserts = [
      `insert into files (id, name, title, sort_name, description, size, content_type, version,
         category_id, private_owner, uploader_id, created_at, updated_at, restriction_epoch)
       values (@id, @name, @name, @sortName, '', @size, 'application/pdf', 1,
         @category, @privateOwner, @uploader, @createdAt, @createdAt, 0)`,
      `insert into file_versions values (@id, 1, @name, @size, 'application/pdf',
         'files/' || @id, hex(zeroblob(32)), @uploader, @createdAt)`,
      `insert into links values
         (@id, @record, 'Isolated', @category, @privateOwner, 0, @createdAt, @size, @sortName)`,
    ].map((statement) => db.prepare(statement));
    for (const file of seededFiles(count)) {
      const category = categoryId.get(`Category ${file.category}`) ?? 0;
      const row = {
        ...file,
        category,
        privateOwner: file.privateOwner ?? '',
        sortName: sortName(file.name),
      };
      for (const insert of inserts) insert.run(row);
    }
    db.exec(`update file_search
      set text_due = null, labels = (select lower(name) from files where id = file_id)`);
  });
}

/** A tenth of the records, spread over all countries, is for the VIP team. */
export function seedRecords(dataDir: string, count: number): void {
  inBulk(dataDir, (db) => {
    const vip = encodeAudience({ kind: 'Teams' }, ['VIP']);
    const insert = db.prepare(
      `insert into records values (@id, 'Deal', @fields, @audience, 'admin', @at, @at, null)`,
    );
    for (let index = 0; index < count; index++) {
      insert.run({
        id: String(index).padStart(26, '0'),
        fields: JSON.stringify(dealFields(index)),
        audience: index % 100 < 10 ? vip : null,
        at: new Date(Date.UTC(2020, 0) + index * 1000).toISOString(),
      });
    }
  });
}
