import { compileFilter } from '../access/filter-sql.js';
import { readableValue } from '../access/lookups.js';
import type { Viewer } from '../access/viewer.js';
import { Filter, filterProblems } from '../metadata/filter.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import type { Predicate } from '../platform/database/sql.js';
import { malformed, refused } from '../platform/errors.js';
import { measureJson } from '../platform/json-extent.js';
import { holdsUnstorableText } from '../platform/text.js';
import { parseRequestPart } from '../platform/validation.js';

/** Far more than a filter within the limit on depth can have, and few enough to parse safely. */
const MAX_OPEN_BRACKETS = 64;

/** Reads a filter from a query string. */
export function parseFilter(json: string): Filter {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw malformed('invalid_request', `The filter is not valid JSON: ${(error as Error).message}`);
  }
  if (measureJson(json, MAX_OPEN_BRACKETS).tooDeepAt !== undefined) {
    throw malformed('invalid_request', 'The filter nests too deep.');
  }
  if (holdsUnstorableText(value)) {
    throw malformed('invalid_request', 'The filter holds a NUL control character or a broken one.');
  }
  return parseRequestPart(Filter, value, 'filter');
}

/** A filter that a user wrote: `contains` ignores case, and a hidden lookup is empty. */
export function userFilter(
  viewer: Viewer,
  object: ObjectRecord,
  filter: Filter,
  table = 'records',
): Predicate {
  const [problem] = filterProblems(filter, object, viewer.metadata);
  if (problem) throw refused('invalid_filter', problem);
  return compileFilter(filter, {
    object,
    user: viewer.user,
    ignoreCase: true,
    valueOf: (field) => readableValue(viewer, object.name, field, table),
  });
}
