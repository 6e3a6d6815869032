import type { MetadataRecord } from '../../client/deployments.js';

type Scalar = string | number | boolean;
type Content = Pick<MetadataRecord, 'label' | 'fields'>;

export interface Difference {
  /** Such as `roles.Nurse.objects.Patient.update`. */
  path: string;
  /** The values that go, and those that come. A list's other items are only counted. */
  removed: string[];
  added: string[];
  kept: number;
}

function isScalar(value: unknown): value is Scalar {
  return !(value instanceof Object);
}

function nameOf(item: unknown): string | undefined {
  if (!(item instanceof Object)) return undefined;
  const name = 'name' in item ? item.name : 'id' in item ? item.id : undefined;
  return typeof name === 'string' ? name : undefined;
}

/** Items go by their names where they have them, so that inserting one does not shift the rest. */
function childrenOf(value: object): [string, unknown][] {
  if (!Array.isArray(value)) return Object.entries(value);
  const named = new Map(value.map((item, index) => [nameOf(item) ?? String(index + 1), item]));
  return named.size === value.length ? [...named] : Object.entries(value);
}

function* leaves(value: unknown, path: string): Iterable<[string, string[]]> {
  if (value == null || value === '') return;
  if (isScalar(value)) yield [path, [String(value)]];
  else if (Array.isArray(value) && value.every(isScalar)) yield [path, value.map(String)];
  else {
    const children = childrenOf(value);
    for (const [key, child] of children) yield* leaves(child, path ? `${path}.${key}` : key);
    if (Array.isArray(value) && value.every(nameOf)) yield [path, children.map(([key]) => key)];
  }
}

function flatten(record: Content | null): Map<string, string[]> {
  return new Map(record ? leaves({ label: record.label, ...record.fields }, '') : []);
}

/** What differs between two versions of a record, one line for each value. */
export function differencesBetween(before: Content | null, after: Content | null): Difference[] {
  const [old, current] = [flatten(before), flatten(after)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((path) => {
    const [was, is] = [old.get(path) ?? [], current.get(path) ?? []];
    if (JSON.stringify(was) === JSON.stringify(is)) return [];
    const [wasSet, isSet] = [new Set(was), new Set(is)];
    const removed = was.filter((value) => !isSet.has(value));
    const added = is.filter((value) => !wasSet.has(value));
    const isReordered = removed.length + added.length === 0;
    if (isReordered) return { path, removed: was, added: is, kept: 0 };
    // The list's own line already says that an item of this name comes or goes.
    if (path.endsWith(`.${[...removed, ...added].join()}.name`)) return [];
    return { path, removed, added, kept: is.length - added.length };
  });
}
