import { z } from 'zod';
import type { Metadata } from './snapshot.js';

const MAX_NAME_LENGTH = 40;

export const ApiName = z
  .string()
  .max(MAX_NAME_LENGTH, `must have at most ${MAX_NAME_LENGTH} characters`)
  .regex(
    /^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/,
    'must start with a letter, and hold only letters, digits and single underscores between them',
  );

export interface MetadataKey {
  type: string;
  name: string;
}

export interface MetadataRecord<Fields = Record<string, unknown>> extends MetadataKey {
  label: string;
  fields: Fields;
}

/** One type of metadata record: its fields, and what makes a record of it valid. */
export interface MetadataType<Fields = unknown> {
  name: string;
  /** Strict, so that a misspelt field fails instead of being dropped. Fills in the defaults. */
  fields: z.ZodType<Fields>;
  /** For each field that holds a name or a list of names, the type of the records named. */
  references?: Readonly<Record<string, string>>;
  /** Any further problems, judged against the metadata as it would be after the deployment. */
  check?(record: MetadataRecord<Fields>, metadata: Metadata): Iterable<string>;
}

export function defineType<Fields>(type: MetadataType<Fields>): MetadataType<Fields> {
  return type;
}

export function keyOf({ type, name }: MetadataKey): string {
  return `${type}/${name}`;
}

/** Names that appear more than once, ignoring case as queries and some disks do. */
export function repeatedNames(items: readonly { name: string }[]): string[] {
  const seen = new Set<string>();
  return items
    .map(({ name }) => name)
    .filter((name) => seen.size === seen.add(name.toLowerCase()).size);
}

/** Every type that can be deployed, by name. */
export type MetadataTypes = ReadonlyMap<string, MetadataType>;
