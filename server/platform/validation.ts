import type { z } from 'zod';
import { malformed } from './errors.js';

/** One line per problem, each led by the path of the value at fault. */
export function describeIssues(error: z.ZodError): string[] {
  return error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
}

const MAX_VALUES_FULLY_JUDGED = 5000;

function holdsMoreValuesThan(limit: number, value: unknown): boolean {
  const found = [value];
  for (const each of found) {
    if (typeof each !== 'object' || each === null) continue;
    const items = Array.isArray(each) ? each : Object.values(each);
    if (found.length + items.length > limit) return true;
    found.push(...items);
  }
  return false;
}

/** Finds every problem of a small value, but stops early in a large one: they would fill the heap. */
export function validate<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
): z.ZodSafeParseResult<Output> {
  const context: z.core.ParseContextInternal<z.core.$ZodIssue> = {
    abortEarly: holdsMoreValuesThan(MAX_VALUES_FULLY_JUDGED, value),
  };
  return schema.safeParse(value, context);
}

export function parseRequestPart<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  part: string,
): Output {
  const result = validate(schema, value);
  if (result.success) return result.data;
  const problems = describeIssues(result.error).slice(0, 10).join('; ').slice(0, 2000);
  throw malformed('invalid_request', `The ${part} is not valid. ${problems}`);
}
