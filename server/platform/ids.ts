import { monotonicFactory } from 'ulid';
import { z } from 'zod';
import { hasControlCharacters } from './text.js';

export const MAX_ID_LENGTH = 255;

const CHECKSUM_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ012345';
const nextUlid = monotonicFactory();

/** A new id. Ids sort in the order they were made, which breaks ties in every list. */
export function newId(): string {
  return nextUlid();
}

function checksum(shortId: string): string {
  const block = (start: number): string => {
    const capitals = [...shortId.slice(start, start + 5)].map((char) => /[A-Z]/.test(char));
    return CHECKSUM_ALPHABET.charAt(capitals.reduce((bits, on, j) => bits | (+on << j), 0));
  };
  return block(0) + block(5) + block(10);
}

/**
 * The form under which a user or record id is stored. A Salesforce id has a 15- and an
 * 18-character form; another host's id of 18 characters fails the checksum and stays as it is.
 */
export function canonicalId(id: string): string {
  if (!/^[A-Za-z0-9]{18}$/.test(id)) return id;
  const shortId = id.slice(0, 15);
  return checksum(shortId) === id.slice(15) ? shortId : id;
}

/** A user or record id chosen by someone else. */
export const ExternalId = z
  .string()
  .min(1, 'must not be empty')
  .max(MAX_ID_LENGTH)
  .refine((id) => !hasControlCharacters(id), 'must not contain control characters')
  .overwrite(canonicalId);

/** The 18-character form of a Salesforce id. Any other id is returned as it is. */
export function longId(id: string): string {
  return /^[A-Za-z0-9]{15}$/.test(id) ? id + checksum(id) : id;
}
