import type { File, Link, Mode, Org, Reader, Rules } from './org.js';
import { mayEditRecord, reaches } from './records.js';
import { has, isReadOnly, passesGate1, withSupervisor } from './users.js';

/** Enough of Unicode's case folding for the spellings that the generator uses. */
const fold = (name: string) => name.trim().normalize('NFC').toLowerCase().replaceAll('ß', 'ss');

export const sameCategory = (a: string | null, b: string | null) =>
  a === null || b === null ? a === b : fold(a) === fold(b);

export const activeRules = (rules: Rules, category: string | null) =>
  Object.values(rules.categoryRules).filter(
    (rule) => rule.active && sameCategory(rule.category, category),
  );

function superiorsOf(rules: Rules, role: string): string[] {
  const parent = rules.roles[role]?.parent;
  return parent ? [parent, ...superiorsOf(rules, parent)] : [];
}

export function roleSeesCategory(rules: Rules, role: string | null, category: string | null) {
  const active = activeRules(rules, category);
  if (active.length === 0) return true;
  return active.some(({ permittedRoles, includeSuperiors }) =>
    permittedRoles.some(
      (permitted) =>
        permitted === role ||
        (includeSuperiors && superiorsOf(rules, permitted).some((above) => above === role)),
    ),
  );
}

export const passesGate5 = (reader: Reader, { privateTo }: File) =>
  privateTo === null || privateTo === reader.id || has(reader, 'View_Private_Documents');

export const passesGate6 = (reader: Reader, { category }: File) =>
  has(reader, 'Manage_Categories') || roleSeesCategory(reader.org.rules, reader.role, category);

const inLibrary = (reader: Reader, file: File) =>
  file.links.length === 0 && file.libraryOf === reader.id;

/** Whether the gates let the reader through to a file, trashed or not. */
const passesGates = (reader: Reader, file: File) =>
  withSupervisor(
    reader,
    (one) =>
      passesGate1(one) &&
      (inLibrary(one, file) || file.links.some(({ record }) => reaches(reader, record))) &&
      passesGate5(one, file) &&
      passesGate6(one, file),
  );

export const seesFile = (reader: Reader, file: File) => !file.trashed && passesGates(reader, file);

export const isLinked = (file: File, record: string, mode: Mode) =>
  file.links.some((link) => link.record === record && link.mode === mode);

export const filesOn = (org: Org, record: string, mode: Mode) =>
  org.files.filter((file) => isLinked(file, record, mode));

export const hasIsolatedLink = (file: File) => file.links.some(({ mode }) => mode === 'Isolated');

export const mayEditFile = (reader: Reader, file: File) =>
  inLibrary(reader, file) || file.links.some(({ record }) => mayEditRecord(reader, record));

export const mayRemovePrivate = (reader: Reader, file: File) =>
  file.privateTo === reader.id || has(reader, 'View_Private_Documents');

/** Who may delete it, restore it and make a public link to it. */
export const isKeeper = (reader: Reader, file: File) =>
  file.uploader === reader.id || has(reader, 'Administrator');

export const mayRestoreFile = (reader: Reader, file: File) =>
  file.trashed && passesGates(reader, file) && isKeeper(reader, file);

/** An Administrator can put a file back from someone's library to where it last was. */
export const mayUndoRemoval = (reader: Reader, file: File, { record, mode }: Link) =>
  has(reader, 'Administrator') &&
  file.links.length === 0 &&
  file.lastLink?.record === record &&
  file.lastLink.mode === mode &&
  seesFile(reader, { ...file, links: [file.lastLink] });

/** The Actions table, for a visible file, in the words of `can`. */
export function fileActions(reader: Reader, file: File, onRecord?: string): string[] {
  if (isReadOnly(reader)) return ['download'];
  const edits = mayEditFile(reader, file);
  const manages = has(reader, 'Manage_Categories');
  const allowed = {
    download: true,
    edit: edits,
    newVersion: edits,
    link: edits,
    markPrivate: edits && file.privateTo === null && hasIsolatedLink(file),
    removePrivate: file.privateTo !== null && mayRemovePrivate(reader, file),
    setCategory: manages && hasIsolatedLink(file),
    clearCategory: manages && file.category !== null,
    delete: isKeeper(reader, file),
    publicLink: isKeeper(reader, file) && reader.org.rules.publicLinks,
    removeFromRecord: onRecord !== undefined && mayEditRecord(reader, onRecord),
  };
  return Object.entries(allowed).flatMap(([action, may]) => (may ? [action] : []));
}
