import type { AuditEntry } from '../../client/audit.js';

type Details = AuditEntry['details'];
export type Detail = readonly [name: string, text: string];

const NOTHING = '–';

function isGroup(value: unknown): value is Details {
  return value instanceof Object && !Array.isArray(value);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (!isGroup(value)) return String(value ?? '');
  return Object.entries(value)
    .map(([name, inner]) => `${name}=${textOf(inner)}`)
    .join(' ');
}

function changes(before: Details, after: Details): Detail[] {
  return Object.keys({ ...before, ...after }).flatMap((name) => {
    const [old, current] = [textOf(before[name]), textOf(after[name])];
    return old === current ? [] : [[name, `${old || NOTHING} → ${current || NOTHING}`] as const];
  });
}

/** An entry's details as short lines. Of a thing's two states, only the differences are kept. */
export function readableDetails(details: Details): Detail[] {
  const { before, after, ...others } = details;
  const lines = (group: Details): Detail[] =>
    Object.entries(group).map(([name, value]) => [name, textOf(value) || NOTHING]);
  if (!isGroup(after)) return lines(details);
  if (isGroup(before)) return [...lines(others), ...changes(before, after)];
  return [...lines(others), ...lines(after).filter(([, text]) => text !== NOTHING)];
}
