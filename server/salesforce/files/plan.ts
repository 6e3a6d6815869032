import type { Selectable } from 'kysely';
import { visibleFiles } from '../../access/files.js';
import type { Viewer } from '../../access/viewer.js';
import { categoryKey, type Metadata } from '../../metadata/snapshot.js';
import type { Database } from '../../platform/database/database.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
} from '../../platform/database/migrations/002-files.js';
import type { Tables } from '../../platform/database/tables.js';
import { conflict, refused } from '../../platform/errors.js';
import { quote } from '../../platform/text.js';
import type { DocumentPlan, ImportedDocument, ImportedVersion } from '../schemas.js';
import { categoryIdOf, checkVersion, objectionOf, restrictionsOf } from './admission.js';
import { findEntry, type Entry, type Terms } from './ledger.js';

/** What announcing a document does. A dry run reports it, and a real one carries it out. */
export interface Plan {
  outcome: DocumentPlan;
  /** The entry as it is to be. Left out where there is nothing to remember. */
  entry?: Entry;
  restrictions?: Partial<Restrictions>;
  newLinks?: Terms['links'];
}

type ImportedFile = Pick<
  Selectable<Tables['files']>,
  'id' | 'uploader_id' | 'trashed_at' | keyof Restrictions
>;

export async function planDocument(
  db: Database,
  viewer: Viewer,
  document: ImportedDocument,
): Promise<Plan> {
  const entry = await findEntry(db, document.id);
  if (!entry?.fileId) return planArrival(viewer.metadata, document, entry);
  const file = await db
    .selectFrom('files')
    .select(['id', 'uploader_id', 'trashed_at', 'category_id', 'private_owner'])
    .where('id', '=', entry.fileId)
    .executeTakeFirst();
  return file
    ? planUpdate(db, viewer, document, entry, file)
    : { outcome: outcomeOf(document, 'unchanged') };
}

function planArrival(metadata: Metadata, document: ImportedDocument, entry?: Entry): Plan {
  const { id, category, privateOwner, links, owner, versions } = document;
  const terms = { category, privateOwner, links };
  const reason =
    document.unmappedRestriction ??
    objectionOf(() => restrictionsOf(metadata, terms)) ??
    (links.length === 0 && owner === null ? 'It has neither a record nor an owner.' : undefined) ??
    objectionTo(metadata, document, versions);
  // An earlier announcement must not let the bytes in on its older terms.
  if (reason)
    return {
      outcome: outcomeOf(document, 'refused', [], reason),
      entry: entry && { ...entry, awaited: null },
    };
  return {
    outcome: outcomeOf(document, 'created', versions),
    entry: { id, fileId: null, terms, versions: [], awaited: awaiting(document, versions) },
  };
}

/**
 * A newer export adds what is new in it: versions, links and restrictions. It takes nothing away,
 * and leaves alone what people have changed in Fileward since.
 */
async function planUpdate(
  db: Database,
  viewer: Viewer,
  document: ImportedDocument,
  entry: Entry,
  file: ImportedFile,
): Promise<Plan> {
  const restrictions: Partial<Restrictions> = {};
  const isOpen = file.private_owner === NOT_PRIVATE;
  const unmapped =
    document.unmappedRestriction ??
    objectionOf(() =>
      Object.assign(restrictions, addedRestrictions(viewer.metadata, document, entry.terms, file)),
    );
  if (unmapped) {
    return {
      outcome: outcomeOf(
        document,
        'refused',
        [],
        `${unmapped} The copy that was imported earlier is kept private.`,
      ),
      entry: { ...entry, awaited: null },
      restrictions: isOpen ? { private_owner: document.owner ?? file.uploader_id } : {},
    };
  }

  const known = new Set(entry.terms.links.map(({ recordId }) => recordId));
  const links = file.trashed_at
    ? []
    : document.links.filter(({ recordId }) => !known.has(recordId));
  const versions = file.trashed_at
    ? []
    : document.versions.filter(({ id }) => !entry.versions.includes(id));
  const reason =
    (versions.length > 0 ? objectionToAdding(viewer.metadata, document, versions) : undefined) ??
    (links.length > 0 ? await objectionToLinking(db, viewer, file.id) : undefined);

  const [newLinks, newVersions] = reason ? [[], []] : [links, versions];
  const terms = {
    category: document.category,
    privateOwner: document.privateOwner,
    links: [...entry.terms.links, ...newLinks],
  };
  const changes = Object.keys(restrictions).length + newLinks.length + newVersions.length > 0;
  return {
    outcome: outcomeOf(
      document,
      reason ? 'refused' : changes ? 'updated' : 'unchanged',
      newVersions,
      reason,
    ),
    entry: { ...entry, terms, awaited: awaiting(document, newVersions) },
    restrictions,
    newLinks,
  };
}

function addedRestrictions(
  metadata: Metadata,
  { category, privateOwner }: Terms,
  earlier: Terms,
  file: Restrictions,
): Partial<Restrictions> {
  const added: Partial<Restrictions> = {};
  if (
    privateOwner !== null &&
    privateOwner !== earlier.privateOwner &&
    privateOwner !== file.private_owner
  ) {
    if (file.private_owner !== NOT_PRIVATE)
      throw conflict(
        'other_owner',
        `It is private to ${privateOwner} there, and to another user here.`,
      );
    added.private_owner = privateOwner;
  }
  if (category !== null && categoryKey(category) !== categoryKey(earlier.category ?? '')) {
    const id = categoryIdOf(metadata, category);
    // Swapping one category for another would open the file to other roles.
    if (![NO_CATEGORY, id].includes(file.category_id))
      throw refused(
        'other_category',
        `It has the category ${quote(category)} there, and another here.`,
      );
    if (file.category_id !== id) added.category_id = id;
  }
  return added;
}

function objectionTo(
  metadata: Metadata,
  { fault }: ImportedDocument,
  versions: ImportedVersion[],
): string | undefined {
  return fault ?? objectionOf(() => versions.forEach((version) => checkVersion(metadata, version)));
}

function objectionToAdding(
  metadata: Metadata,
  document: ImportedDocument,
  versions: ImportedVersion[],
): string | undefined {
  const areNewest = document.versions.at(-versions.length) === versions[0];
  return areNewest
    ? objectionTo(metadata, document, versions)
    : 'It has versions older than those imported earlier, which cannot be put before them.';
}

/** Or an importer could link a hidden file to a record of their own, and read it there. */
async function objectionToLinking(
  db: Database,
  viewer: Viewer,
  fileId: string,
): Promise<string | undefined> {
  const visible = await visibleFiles(db, viewer)
    .select('files.id')
    .where('files.id', '=', fileId)
    .executeTakeFirst();
  return visible
    ? undefined
    : 'It has new links, which only an importer who can see the file may add.';
}

function awaiting(
  { title, description, owner }: ImportedDocument,
  versions: ImportedVersion[],
): Entry['awaited'] {
  return versions.length > 0 ? { title, description, owner, versions } : null;
}

function outcomeOf(
  { id }: ImportedDocument,
  change: DocumentPlan['change'],
  missing: ImportedVersion[] = [],
  reason?: string,
): DocumentPlan {
  return { id, change, reason, missingVersions: missing.map((version) => version.id) };
}
