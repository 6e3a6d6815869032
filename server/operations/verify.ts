import { sql } from 'kysely';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { CHAIN_START, chainHash, readChainHead } from '../audit/log.js';
import { dialectOf, readConsistently, type Database } from '../platform/database/database.js';
import { counted } from '../platform/text.js';
import type { Outcome, Storage } from './installation.js';
import { forEachBlob, isStillNamed } from './stored-blobs.js';

/** What is wrong, and a query for the ids of what it is wrong with. */
const INVARIANTS = {
  "A list's tally is wrong on the record": `
    select record_id as id from (
      select record_id, mode, category_id, private_owner, files from link_tallies
      union all
      select record_id, mode, category_id, private_owner, -1 from links where trashed = 0) as parts
    group by record_id, mode, category_id, private_owner having sum(files) <> 0`,
  'The tally of files is wrong for the category with the id': `
    select category_id as id from (
      select category_id, private_owner, hosted, trashed, files from file_tallies
      union all
      select category_id, private_owner, case when host_links > 0 then 1 else 0 end,
        case when trashed_at is null then 0 else 1 end, -1 from files) as parts
    group by category_id, private_owner, hosted, trashed having sum(files) <> 0`,
  'A link disagrees with the file': `
    select files.id from links join files on files.id = links.file_id
    where (links.category_id, links.private_owner, links.created_at, links.size, links.sort_name)
        <> (files.category_id, files.private_owner, files.created_at, files.size, files.sort_name)
      or (links.trashed = 1) <> (files.trashed_at is not null)`,
  'The count of links to host-owned records is wrong on the file': `
    select id from files where host_links <> (
      select count(*) from links
      where file_id = files.id and not exists (select 1 from records where id = links.record_id))`,
  'Either a link or a library, and not both, must hold the file': `
    select id from files
    where (library_owner is not null) = exists (select 1 from links where file_id = files.id)`,
  'The current version is missing from the file': `
    select id from files where not exists (
      select 1 from file_versions where file_id = files.id and version = files.version)`,
  'An unknown category is on the file': `
    select id from files where category_id <> 0 and category_id not in (select id from categories)`,
};

async function invariantProblems(db: Database): Promise<string[]> {
  const problems: string[] = [];
  if (dialectOf(db) === 'sqlite') {
    const { rows } = await sql<{ quick_check: string }>`select * from pragma_quick_check`.execute(
      db,
    );
    for (const { quick_check } of rows)
      if (quick_check !== 'ok') problems.push(`SQLite: ${quick_check}`);
  }
  for (const [problem, query] of Object.entries(INVARIANTS)) {
    const { rows } = await sql<{ id: string }>`${sql.raw(query)} limit 100`.execute(db);
    problems.push(...rows.map(({ id }) => `${problem} ${id}.`));
  }
  return problems;
}

async function verifyAuditLog(
  db: Database,
): Promise<{ entries: number; hash: string; problems: string[] }> {
  const problems: string[] = [];
  let last = CHAIN_START;
  for (;;) {
    const page = db.selectFrom('audit_log').selectAll().where('seq', '>', last.seq).orderBy('seq');
    const entries = await page.limit(1000).execute();
    if (entries.length === 0) break;
    for (const entry of entries) {
      if (entry.seq !== last.seq + 1) problems.push(`The audit entry ${last.seq + 1} was removed.`);
      else if (entry.hash !== chainHash(last.hash, entry))
        problems.push(`The audit entry ${entry.seq} was edited.`);
      last = entry;
    }
  }
  const head = await readChainHead(db);
  if (head.seq !== last.seq || head.hash !== last.hash) {
    problems.push(
      `The audit log should end at entry ${head.seq}; its end was removed or replaced.`,
    );
  }
  return { entries: last.seq, hash: last.hash, problems };
}

/** Checks every blob's hash, every tally and the audit chain. The server may be running. */
export async function verifyStorage({ db, blobs }: Storage): Promise<Outcome> {
  const { audit, problems } = await readConsistently(db, async (snapshot) => ({
    audit: await verifyAuditLog(snapshot),
    problems: await invariantProblems(snapshot),
  }));
  const report = await forEachBlob(db, blobs, (_, bytes) =>
    finished(Readable.from(bytes).resume()),
  );
  for (const { key, problem } of report.damaged)
    if (await isStillNamed(db, key)) problems.push(problem);
  return {
    summary:
      `Checked ${counted(report.blobs + report.damaged.length, 'blob')}, the tallies, and the audit log ` +
      `up to entry ${audit.entries} (hash ${audit.hash || 'none'}).`,
    counts: { blobs: report.blobs, auditEntries: audit.entries },
    problems: [...problems, ...audit.problems],
  };
}
