import type { Part, Reader } from './org.js';
import { reachesObject } from './records.js';
import { isBuilder, withSupervisor } from './users.js';

export interface PageView {
  embedded: boolean;
  /** The chosen value of each page filter. */
  chosen: Record<string, string | undefined>;
}

function isShown(reader: Reader, { visibility, object }: Part, view: PageView): boolean {
  if (reader.staging && isBuilder(reader)) return true;
  if (object && !reachesObject(reader, object)) return false;
  if (visibility.type === 'Private') return false;
  if (view.embedded) return true;
  if (visibility.type === 'Groups') {
    return visibility.groups.some((group) => reader.groups.includes(group));
  }
  if (visibility.type === 'Filter') {
    return visibility.values.some((value) => value === view.chosen[visibility.filter]);
  }
  return true;
}

export const allParts = (parts: Part[] = []): Part[] =>
  parts.flatMap((part) => [part, ...allParts(part.parts)]);

/** A hidden parent hides its children. */
export function shownParts(reader: Reader, view: PageView, parts = reader.org.rules.page): Part[] {
  return parts
    .filter((part) => withSupervisor(reader, (one) => isShown(one, part, view)))
    .flatMap((part) => [part, ...shownParts(reader, view, part.parts ?? [])]);
}
