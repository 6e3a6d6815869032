import type { MetadataRecord } from '../../client/deployments.js';
import type { PageRecord, Part } from '../../client/pages.js';
import type { Change } from '../../setup/metadata-diff.js';
import type { BaseElement } from '../../ui/base-element.js';
import { flatten } from '../editor/tree.js';
import { titleOf } from '../view/part-title.js';

const isPage = (record: MetadataRecord | null): record is PageRecord => record?.type === 'Page';

/** What each part is called in either version: its title, and its id too where titles repeat. */
function namesOf(host: BaseElement, versions: (MetadataRecord | null)[]): Map<string, string> {
  const parts = versions.filter(isPage).flatMap(({ fields }) => flatten(fields.parts));
  const titles = new Map(parts.map((part) => [part.id, titleOf(host, part)]));
  const all = [...titles.values()];
  return new Map(
    [...titles].map(([id, title]) => [
      id,
      all.indexOf(title) === all.lastIndexOf(title) ? title : `${title} (${id})`,
    ]),
  );
}

/** For display only: a page's parts go by their titles, where the differences would show ids. */
export function readableChange(host: BaseElement, change: Change): Change {
  const names = namesOf(host, [change.before, change.after]);
  const rename = ({ id, ...part }: Part): object => ({
    name: names.get(id),
    ...part,
    ...('parts' in part && { parts: part.parts.map(rename) }),
  });
  const readable = (record: MetadataRecord | null): MetadataRecord | null =>
    isPage(record)
      ? { ...record, fields: { ...record.fields, parts: record.fields.parts.map(rename) } }
      : record;
  return { ...change, before: readable(change.before), after: readable(change.after) };
}
