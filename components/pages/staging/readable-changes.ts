import type { MetadataRecord } from '../../client/deployments.js';
import type { PageRecord, Part } from '../../client/pages.js';
import type { Change } from '../../setup/metadata-diff.js';
import type { BaseElement } from '../../ui/base-element.js';
import { flatten } from '../editor/tree.js';
import { labels as kinds } from '../view/labels.js';

const isPage = (record: MetadataRecord | null): record is PageRecord => record?.type === 'Page';

/** What each part is called in both versions, such as "Chart: Revenue". An id tells twins apart. */
function namesOf(host: BaseElement, versions: (MetadataRecord | null)[]): Map<string, string> {
  const parts = versions.filter(isPage).flatMap(({ fields }) => flatten(fields.parts));
  const names = new Map(
    parts.map(({ id, kind, title }) => [id, `${host.t(kinds[kind])}: ${title || id}`]),
  );
  const all = [...names.values()];
  const isUnique = (name: string): boolean => all.indexOf(name) === all.lastIndexOf(name);
  return new Map([...names].map(([id, name]) => [id, isUnique(name) ? name : `${name} (${id})`]));
}

/** For display only. Each part stands alone under its title, so a move shows as no more than that. */
export function readableChange(host: BaseElement, change: Change): Change {
  const names = namesOf(host, [change.before, change.after]);
  const listed = (parts: readonly Part[]): unknown[] => parts.map(({ id }) => names.get(id));
  const entryOf = (part: Part): [unknown, object] => [
    names.get(part.id),
    { ...part, id: null, kind: null, parts: 'parts' in part ? listed(part.parts) : null },
  ];
  const readable = (record: MetadataRecord | null): MetadataRecord | null => {
    if (!isPage(record)) return record;
    const { parts } = record.fields;
    const entries = Object.fromEntries(flatten(parts).map(entryOf));
    return { ...record, fields: { ...record.fields, parts: listed(parts), ...entries } };
  };
  return { ...change, before: readable(change.before), after: readable(change.after) };
}
