import type { Stage } from '../metadata/snapshot.js';
import type { MetadataRecord } from '../metadata/type.js';
import { allParts, keepParts } from '../metadata/types/page-parts.js';
import { pageType, type PageRecord, type Visibility } from '../metadata/types/page.js';
import { notFound } from '../platform/errors.js';
import { normalize } from '../platform/text.js';
import { membershipsOf, objectAccess } from './apps.js';
import { isBuilding } from './stages.js';
import type { Viewer } from './viewer.js';

/** How a page is being looked at. */
export interface PageView {
  embedded: boolean;
  /** The value chosen in each page filter, by the filter's name. */
  selections: ReadonlyMap<string, string>;
}

export const PLAIN_VIEW: PageView = { embedded: false, selections: new Map() };

/** A page cut down to what one viewer is shown. */
export interface ShownPage {
  page: PageRecord;
  /** Reads the page's data: the same user, in the page's app. */
  reader: Viewer;
}

function everyoneLooking(viewer: Viewer): Viewer[] {
  return viewer.supervisor ? [viewer, viewer.supervisor] : [viewer];
}

/** Design visibility, as production applies it. */
function allows(rule: Visibility, { user }: Viewer, { embedded, selections }: PageView): boolean {
  if (rule.type === 'Public') return true;
  if (rule.type === 'Private') return false;
  if (embedded) return true;
  if (rule.type === 'Groups') return rule.groups.some((group) => user.groups.includes(group));
  return rule.values.some((value) => normalize(value) === selections.get(rule.filter));
}

function mayOpen(viewer: Viewer, { fields }: PageRecord): boolean {
  if (fields.app === null || isBuilding(viewer)) return true;
  return membershipsOf(viewer).some(({ app }) => app === fields.app);
}

export function visiblePages(viewer: Viewer): PageRecord[] {
  return viewer.metadata.all(pageType).filter((page) => mayOpen(viewer, page));
}

function inApp(viewer: Viewer, app: string | null): Viewer {
  if (app === null) return viewer;
  const { supervisor } = viewer;
  return { ...viewer, app, supervisor: supervisor && { ...supervisor, app: undefined } };
}

/** Where every read of a page starts. Tiles and filters on an object out of reach are left out. */
export function requirePage(viewer: Viewer, name: string, view: PageView): ShownPage {
  const page = viewer.metadata.get(pageType, name);
  if (!page || !mayOpen(viewer, page)) throw notFound('page');
  const reader = inApp(viewer, page.fields.app);
  const bound = everyoneLooking(reader).filter((looking) => !isBuilding(looking));
  const reaches = ({ object }: { object: string }): boolean =>
    bound.every((looking) => objectAccess(looking, object));
  const filters = page.fields.filters.filter(reaches);
  const parts = keepParts(
    page.fields.parts,
    (part) =>
      bound.every((looking) => allows(part.visibility, looking, view)) &&
      (!('object' in part) || reaches(part)),
  );
  return { page: { ...page, fields: { ...page.fields, filters, parts } }, reader };
}

function isPage(record: MetadataRecord): record is PageRecord {
  return record.type === pageType.name;
}

/** Whether a rule keeps its part from the viewer whatever they choose in the page's filters. */
function isKeptFrom(viewer: Viewer, rule: Visibility): boolean {
  return (
    rule.type !== 'Filter' &&
    everyoneLooking(viewer).some(
      (looking) => !isBuilding(looking) && !allows(rule, looking, PLAIN_VIEW),
    )
  );
}

/** Whether a metadata record holds page content that must not be sent to the viewer. */
export function holdsHiddenContent(viewer: Viewer, record: MetadataRecord): boolean {
  if (!isPage(record)) return false;
  return allParts(record.fields.parts).some((part) => isKeptFrom(viewer, part.visibility));
}

function withoutHiddenContent(
  viewer: Viewer,
  record: MetadataRecord,
  stage: Stage,
): MetadataRecord {
  if (!isPage(record) || everyoneLooking(viewer).every(isBuilding)) return record;
  if (stage === 'staging') return { ...record, label: record.name, fields: {} };
  const parts = keepParts(record.fields.parts, (part) => !isKeptFrom(viewer, part.visibility));
  return { ...record, fields: { ...record.fields, parts } };
}

/** What a deployment to `stage` changes, less hidden parts. Production is sent no draft page at all. */
export function shownChanges<Change extends Record<'before' | 'after', MetadataRecord | null>>(
  viewer: Viewer,
  changes: readonly Change[],
  stage: Stage,
): Change[] {
  const shown = (record: MetadataRecord | null): MetadataRecord | null =>
    record && withoutHiddenContent(viewer, record, stage);
  return changes.map((each) => ({ ...each, before: shown(each.before), after: shown(each.after) }));
}
