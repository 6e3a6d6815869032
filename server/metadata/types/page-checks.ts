import { quote } from '../../platform/text.js';
import type { FieldType } from '../field-types.js';
import { filterProblems } from '../filter.js';
import type { Metadata } from '../snapshot.js';
import { repeatedNames } from '../type.js';
import { appType } from './app.js';
import { groupType } from './memberships.js';
import { findField, objectType, type ObjectRecord } from './object.js';
import { allParts } from './page-parts.js';
import type { DataTile, PageFields, Part } from './page.js';

const MAX_PAGE_PARTS = 500;

const FILTER_TYPES: FieldType[] = [
  'text',
  'picklist',
  'globalPicklist',
  'number',
  'date',
  'checkbox',
];

function* fieldProblems(
  object: ObjectRecord,
  name: string,
  allowed?: readonly FieldType[],
): Generator<string> {
  const type = findField(object, name)?.type;
  if (!type) yield `${object.name} has no field ${quote(name)}.`;
  else if (allowed && !allowed.includes(type)) {
    yield `${name} has the type ${type}, where ${allowed.join(' or ')} is needed.`;
  }
}

function* objectProblems(
  name: string,
  { app }: PageFields,
  metadata: Metadata,
  further: (object: ObjectRecord) => Iterable<string>,
): Generator<string> {
  const object = metadata.get(objectType, name);
  if (!object) return yield `there is no Object ${quote(name)}.`;
  if (app && metadata.get(appType, app)?.fields.objects.includes(name) === false) {
    yield `the app ${app} does not list the Object ${name}.`;
  }
  yield* further(object);
}

function* tileProblems(
  tile: DataTile,
  object: ObjectRecord,
  metadata: Metadata,
): Generator<string> {
  if (tile.filter) yield* filterProblems(tile.filter, object, metadata);
  if (tile.recordField !== null) yield* fieldProblems(object, tile.recordField, ['lookup']);
  if (tile.kind === 'table') {
    for (const column of tile.columns) yield* fieldProblems(object, column);
    if (tile.sortBy !== null && !tile.columns.includes(tile.sortBy)) {
      yield `it is sorted by ${quote(tile.sortBy)}, which is not one of its columns.`;
    }
    return;
  }
  if (tile.kind === 'chart') yield* fieldProblems(object, tile.groupBy);
  const { fn, field } = tile.measure;
  if (fn === 'count' && field !== undefined) yield 'the measure "count" takes no field.';
  else if (field !== undefined) yield* fieldProblems(object, field, ['number']);
  else if (fn !== 'count') yield `the measure "${fn}" needs a field.`;
}

function* partProblems(part: Part, page: PageFields, metadata: Metadata): Generator<string> {
  const rule = part.visibility;
  if (rule.type === 'Filter' && !page.filters.some(({ name }) => name === rule.filter)) {
    yield `its visibility names the page filter ${quote(rule.filter)}, which does not exist.`;
  }
  for (const group of rule.type === 'Groups' ? rule.groups : []) {
    if (metadata.get(groupType, group)) continue;
    yield `its visibility names the Group ${quote(group)}, which does not exist.`;
  }
  if (!('object' in part)) return;
  yield* objectProblems(part.object, page, metadata, (object) =>
    tileProblems(part, object, metadata),
  );
}

/** A part is named by its id alone: its title may be private, and failures reach production. */
export function* pageProblems(page: PageFields, metadata: Metadata): Generator<string> {
  const parts = allParts(page.parts);
  if (parts.length > MAX_PAGE_PARTS) {
    return yield `parts: a page has at most ${MAX_PAGE_PARTS} parts, and this has ${parts.length}.`;
  }
  for (const id of repeatedNames(parts.map(({ id }) => ({ name: id })))) {
    yield `parts: the id ${id} is used twice.`;
  }
  for (const name of repeatedNames(page.filters)) yield `filters: ${name} is defined twice.`;
  for (const { name, object, field } of page.filters) {
    const problems = objectProblems(object, page, metadata, (found) =>
      fieldProblems(found, field, FILTER_TYPES),
    );
    for (const problem of problems) yield `filter ${name}: ${problem}`;
  }
  for (const part of parts) {
    for (const problem of partProblems(part, page, metadata)) {
      yield `${part.kind} ${part.id}: ${problem}`;
    }
  }
}
