import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../deployments/schemas.js';
import { keyOf } from '../metadata/type.js';
import { own } from '../platform/objects.js';

const MAX_VALUE_LENGTH = 200;

/** `+` for a new record, `-` for a deleted one and `~` for a changed one, then what differs. */
export function diffLines(change: Change): string[] {
  const { before, after } = change;
  if (!after) return [`- ${keyOf(change)}`];
  const details = before
    ? [
        ...differences('label', before.label, after.label),
        ...differences('', before.fields, after.fields),
      ]
    : Object.entries({ label: after.label, ...after.fields }).map(
        ([key, value]) => `${key}: ${show(value)}`,
      );
  return [`${before ? '~' : '+'} ${keyOf(change)}`, ...details.map((line) => `    ${line}`)];
}

function* differences(path: string, before: unknown, after: unknown): Generator<string> {
  if (isDeepStrictEqual(before, after)) return;
  if (isObject(before) && isObject(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      yield* differences(path ? `${path}.${key}` : key, own(before, key), own(after, key));
    }
  } else if (Array.isArray(before) && Array.isArray(after)) {
    yield* listDifferences(path, before, after);
  } else {
    yield `${path}: ${show(before)} → ${show(after)}`;
  }
}

/** One line for each item, so that a role added to a long list is never lost to the length limit. */
function* listDifferences(path: string, before: unknown[], after: unknown[]): Generator<string> {
  const removed = missingFrom(after, before);
  const added = missingFrom(before, after);
  if (
    removed.length === added.length &&
    removed.length > 0 &&
    [...removed, ...added].every(isObject)
  ) {
    for (const [index, item] of added.entries())
      yield* differences(`${path}.${after.indexOf(item)}`, removed[index], item);
    return;
  }
  for (const item of removed) yield `${path}: - ${show(item)}`;
  for (const item of added) yield `${path}: + ${show(item)}`;
  if (removed.length + added.length === 0) yield `${path}: the same items, listed differently`;
}

function missingFrom(list: unknown[], items: unknown[]): unknown[] {
  const present = new Set(list.map((item) => JSON.stringify(item)));
  return items.filter((item) => !present.has(JSON.stringify(item)));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return value instanceof Object && !Array.isArray(value);
}

function show(value: unknown): string {
  const text = value === undefined ? '(none)' : JSON.stringify(value);
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}
