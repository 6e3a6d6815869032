import { requireObject } from '../access/apps.js';
import type { ShownPage } from '../access/pages.js';
import {
  asFieldValue,
  EXPECTED_VALUE,
  type FieldType,
  type Scalar,
} from '../metadata/field-types.js';
import type { Filter } from '../metadata/filter.js';
import { findField, objectType } from '../metadata/types/object.js';
import { allParts } from '../metadata/types/page-parts.js';
import type { DataTile, PageFilter } from '../metadata/types/page.js';
import { notFound, refused } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { ReportDefinition } from '../reports/report-type.js';
import { runReport } from '../reports/run.js';
import type { ReportResult } from '../reports/schemas.js';
import type { Services } from '../services.js';
import type { FilterOptions } from './schemas.js';

const MAX_CHART_GROUPS = 200;
const MAX_FILTER_OPTIONS = 500;

/** What the reader has chosen: values in the page's filters, and the record whose page this is. */
interface Choices {
  selections: ReadonlyMap<string, string>;
  recordId?: string;
}

function typeOf({ reader }: ShownPage, objectName: string, field: string): FieldType | undefined {
  const object = reader.metadata.get(objectType, objectName);
  return object && findField(object, field)?.type;
}

function parseSelection({ name }: PageFilter, type: FieldType, text: string): Scalar {
  const isNumber = type === 'number' && text.trim() !== '';
  const isAnswer = type === 'checkbox' && (text === 'true' || text === 'false');
  const value = asFieldValue(type, isNumber ? Number(text) : isAnswer ? text === 'true' : text);
  if (value !== undefined) return value;
  throw refused(
    'invalid_filter',
    `The page filter ${name} needs ${EXPECTED_VALUE[type]}, not ${quote(text)}.`,
  );
}

/** A page filter drives every tile whose object has a field of the same name and type. */
function* conditionsOn(shown: ShownPage, tile: DataTile, choices: Choices): Generator<Filter> {
  if (tile.filter) yield tile.filter;
  if (tile.recordField !== null) {
    if (!choices.recordId)
      throw refused('record_required', 'This tile needs the parameter record.');
    yield { field: tile.recordField, op: 'eq', value: choices.recordId };
  }
  for (const filter of shown.page.fields.filters) {
    const { field } = filter;
    const text = choices.selections.get(filter.name);
    const type = typeOf(shown, filter.object, field);
    if (text === undefined || !type || typeOf(shown, tile.object, field) !== type) continue;
    yield { field, op: 'eq', value: parseSelection(filter, type, text) };
  }
}

function shapeOf(tile: DataTile): Partial<ReportDefinition> {
  if (tile.kind === 'figure') return { aggregates: [tile.measure] };
  if (tile.kind === 'chart') {
    return { groupBy: [tile.groupBy], aggregates: [tile.measure], limit: MAX_CHART_GROUPS };
  }
  const { columns, sortBy, descending, rows } = tile;
  const sort = sortBy === null ? undefined : { column: columns.indexOf(sortBy), descending };
  return { columns, sort, limit: rows };
}

export function tileData(
  services: Services,
  shown: ShownPage,
  id: string,
  choices: Choices,
): Promise<ReportResult> {
  const tile = allParts(shown.page.fields.parts).find((part) => part.id === id);
  if (!tile || !('object' in tile)) throw notFound('tile');
  requireObject(shown.reader, tile.object);
  const report = ReportDefinition.parse({ object: tile.object, ...shapeOf(tile) });
  const filter = { and: [...conditionsOn(shown, tile, choices)] };
  return runReport(services, shown.reader, { ...report, filter });
}

/** The values that occur in the rows which the reader can see, and no others. */
export async function filterOptions(
  services: Services,
  shown: ShownPage,
  name: string,
): Promise<FilterOptions> {
  const filter = shown.page.fields.filters.find((each) => each.name === name);
  const type = filter && typeOf(shown, filter.object, filter.field);
  if (!filter || !type) throw notFound('page filter');
  const report = ReportDefinition.parse({
    object: filter.object,
    filter: { field: filter.field, op: 'isSet' },
    groupBy: [filter.field],
    limit: MAX_FILTER_OPTIONS,
  });
  const { rows, truncated } = await runReport(services, shown.reader, report);
  return { type, values: rows.flatMap(([value]) => value ?? []), truncated };
}
