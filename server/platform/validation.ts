import type { z } from 'zod';
import { malformed } from './errors.js';

/** One line per problem, each led by the path of the value at fault. */
export function describeIssues(error: z.ZodError): string[] {
  return error.issues.map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
}

export function parseRequestPart<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
  part: string,
): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = describeIssues(result.error).slice(0, 10).join('; ').slice(0, 2000);
  throw malformed('invalid_request', `The ${part} is not valid. ${problems}`);
}
