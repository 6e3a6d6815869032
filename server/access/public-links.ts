import { sql, type SelectQueryBuilder } from 'kysely';
import { orgSettings } from '../metadata/types/settings.js';
import type { Database } from '../platform/database/database.js';
import { ALWAYS, NEVER } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { now } from '../platform/text.js';
import { visibleFiles } from './files.js';
import { has, type Viewer } from './viewer.js';

type Links = SelectQueryBuilder<Tables, 'files' | 'public_links', object>;

/** The links, to files that the viewer can see, that have not ended for good. */
export function standingLinks(db: Database, viewer: Viewer): Links {
  return visibleFiles(db, viewer)
    .innerJoin('public_links', 'public_links.file_id', 'files.id')
    .whereRef('public_links.epoch', '=', 'files.restriction_epoch')
    .where(sql<boolean>`(expires_at is null or expires_at > ${now()})`);
}

/** A visitor gets what the link's creator could see now, and only while public links are on. */
export function workingLinks(db: Database, creator: Viewer): Links {
  return standingLinks(db, creator)
    .where('public_links.created_by', '=', creator.user.id)
    .where(orgSettings(creator.metadata).publicLinks ? ALWAYS : NEVER);
}

/** An Administrator may revoke any link; anyone else their own, and those to their uploads. */
export function revocableLinks(
  db: Database,
  viewer: Viewer,
): SelectQueryBuilder<Tables, 'public_links', object> {
  const links = db.selectFrom('public_links');
  if (has(viewer, 'Administrator')) return links;
  const { id } = viewer.user;
  const file = visibleFiles(db, viewer)
    .select('files.id')
    .where(sql<boolean>`files.id = public_links.file_id`)
    .where(sql<boolean>`${id} in (files.uploader_id, public_links.created_by)`);
  return links.where(sql<boolean>`exists ${file}`);
}
