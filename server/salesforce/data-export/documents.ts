import { categoryKey } from '../../metadata/snapshot.js';
import type { StorageMode } from '../../platform/database/migrations/002-files.js';
import { longId } from '../../platform/ids.js';
import { quote } from '../../readers/read-error.js';
import type { ImportedDocument, ImportedVersion } from '../schemas.js';
import type { ExportFolder } from './export-folder.js';
import type { ExportIndex, JunctionRow, VersionRow } from './export-index.js';

export interface DocumentOptions {
  /** For the links of files that have no restriction. */
  mode?: StorageMode;
  /** Fileward's name for a category that the export spells otherwise, by `categoryKey`. */
  mapCategory?: ReadonlyMap<string, string>;
}

export interface ExportedDocument {
  document: ImportedDocument;
  /** Where each version's bytes are, by its id. */
  paths: Map<string, string>;
}

type Restriction = Pick<ImportedDocument, 'category' | 'privateOwner' | 'unmappedRestriction'>;

/** One document of the export, with all that its files say about it. */
export async function assembleDocument(
  id: string,
  index: ExportIndex,
  folder: ExportFolder,
  options: DocumentOptions,
): Promise<ExportedDocument> {
  const rows = index.versionsOf(id);
  const latest = rows.at(-1);
  const header = index.document(id);
  const owner = header?.owner ?? latest?.owner ?? null;
  const ids = [id, ...rows.map((version) => version.id)];
  const alike = ids.flatMap((reference) => index.junctionsLike(reference));
  const junctions = alike.filter(({ reference }) => ids.includes(reference));
  const privacies = [header, ...rows].map((row) => row?.privacy ?? '');
  const restriction = restrictionOf(privacies, junctions, owner, options);
  const garbled = alike.find((row) => (row.category || row.isPrivate) && !index.has(row.reference));
  if (garbled) {
    restriction.unmappedRestriction = `Row ${garbled.row} of the categories restricts ${garbled.reference}, which differs from this id only in case or checksum.`;
  }

  // Only a file with an Isolated link can carry a restriction.
  const mode =
    restriction.category || restriction.privateOwner ? 'Isolated' : (options.mode ?? 'Standard');
  const modes = new Map<string, StorageMode>(
    index.linksOf(id).map(({ recordId }) => [recordId, mode]),
  );
  for (const { recordId } of junctions) if (recordId) modes.set(recordId, 'Isolated');
  const links = Array.from(modes, ([recordId, mode]) => ({ recordId, mode }));

  const { paths, ...content } = await locateVersions(rows, owner, folder);
  const { title = '', description = '' } = latest ?? {};
  return { document: { id, title, description, owner, links, ...restriction, ...content }, paths };
}

function restrictionOf(
  privacies: string[],
  junctions: JunctionRow[],
  owner: string | null,
  { mapCategory }: DocumentOptions,
): Restriction {
  const named = junctions
    .flatMap(({ category }) => category || [])
    .map((name) => mapCategory?.get(categoryKey(name)) ?? name);
  const [category = null, otherCategory] = new Map(
    named.map((name) => [categoryKey(name), name]),
  ).values();

  const privateOwners = new Set(
    junctions.filter((row) => row.isPrivate).map((row) => row.privateOwner ?? owner),
  );
  if (privacies.includes('P')) privateOwners.add(owner);
  const [privateOwner = null] = privateOwners;
  const unknown = privacies.find((privacy) => !['', 'N', 'P'].includes(privacy));

  const problems = [
    otherCategory &&
      `It has both the categories ${quote(category ?? '')} and ${quote(otherCategory)}; a file has one.`,
    privateOwners.has(null) && 'It is private, but has no owner.',
    privateOwners.size > 1 && 'It is private to more than one user; a private flag has one owner.',
    unknown && `Its SharingPrivacy is ${quote(unknown)}, which is neither N nor P.`,
  ];
  return { category, privateOwner, unmappedRestriction: problems.find(Boolean) || null };
}

async function locateVersions(
  rows: VersionRow[],
  owner: string | null,
  folder: ExportFolder,
): Promise<Pick<ImportedDocument, 'versions' | 'fault'> & Pick<ExportedDocument, 'paths'>> {
  const versions: ImportedVersion[] = [];
  const paths = new Map<string, string>();
  let fault: string | null = null;
  for (const { id, writtenId, name, size, createdAt, ...row } of rows) {
    const bytes = await folder.bytesOf(writtenId, id, longId(id));
    if (bytes) paths.set(id, bytes.path);
    else fault ??= `ContentVersion/${writtenId} is missing or cannot be read.`;
    if (bytes && size !== null && size !== bytes.size) {
      fault ??= `ContentVersion/${writtenId} has ${bytes.size} bytes, but its ContentSize is ${size}.`;
    }
    versions.push({
      id,
      name,
      size: bytes?.size ?? 0,
      createdBy: row.createdBy ?? row.owner ?? owner,
      createdAt,
    });
  }
  return { versions, paths, fault };
}
