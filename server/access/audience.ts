import type { RecordVisibility } from '../metadata/types/object.js';

/*
 * A record's visibility values are stored as one text, such as ` Teams:VIP Teams:Legal `, which
 * an index can hold and `instr` can match. Each value names its criteria, so one that outlived
 * a change of criteria would match nobody.
 */

/** A value as it is stored: a role is `App.Role`, a number or checkbox is its `String()`. */
export function audienceToken({ kind, field }: RecordVisibility, value: string): string {
  return ` ${kind === 'UserField' ? `UserField.${field}` : kind}:${encodeURIComponent(value)} `;
}

export function encodeAudience(
  criteria: RecordVisibility,
  values: Iterable<string>,
): string | null {
  const tokens = [...new Set(values)].map((value) => audienceToken(criteria, value).trim());
  return tokens.length > 0 ? ` ${tokens.join(' ')} ` : null;
}

export function decodeAudience(audience: string | null): string[] {
  const tokens = audience?.trim().split(' ') ?? [];
  return tokens.map((token) => decodeURIComponent(token.slice(token.indexOf(':') + 1)));
}
