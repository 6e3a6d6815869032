import { basename, dirname, extname, resolve } from 'node:path';
import { z } from 'zod';
import type { MetadataRecord } from '../metadata/type.js';
import { holdsUnstorableText } from '../platform/text.js';
import { readJson } from '../readers/json.js';
import { quote, ReadError } from '../readers/read-error.js';
import { fileSource } from '../readers/source.js';
import type { TextOptions } from '../readers/text.js';
import { Collection } from './collection.js';
import type { FileContents } from './folder.js';

export const SCHEMA_FOLDER = '.schemas';

const RecordFile = z.strictObject({
  $schema: z.string().optional(),
  type: z.string().optional(),
  name: z.string().optional(),
  label: z.string().optional(),
  fields: z.record(z.string(), z.unknown()).default({}),
});

export const isJsonFile = (path: string): boolean => extname(path).toLowerCase() === '.json';

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The records of a folder laid out as `<type>/<name>.json`. */
export async function readJsonRecords(
  folder: string,
  files: string[],
  options: TextOptions,
): Promise<Collection> {
  const collection = new Collection();
  for (const file of files.filter(isJsonFile)) {
    await collection.attempt(async () => {
      const content = await readJson(fileSource(file), options);
      // Such as a package.json beside the folders of records.
      const isStranger =
        resolve(dirname(file)) === resolve(folder) &&
        !(content instanceof Object && 'fields' in content);
      if (!isStranger) addRecord(collection, file, content);
    });
  }
  return collection;
}

function addRecord(collection: Collection, file: string, content: unknown): void {
  const parsed = RecordFile.safeParse(content);
  if (!parsed.success) {
    for (const { path, message } of parsed.error.issues) {
      collection.problems.push(
        new ReadError({ file, field: path.join('.') || undefined }, `${message}.`),
      );
    }
    return;
  }
  const fromPath = { type: basename(dirname(resolve(file))), name: basename(file, extname(file)) };
  const { type = fromPath.type, name = fromPath.name, label, fields } = parsed.data;
  // A copied file that kept its old name would overwrite the record that it was copied from.
  for (const [field, value] of [
    ['type', type],
    ['name', name],
  ] as const) {
    if (value.toLowerCase() === fromPath[field].toLowerCase()) continue;
    const problem = `${quote(value)} differs from ${quote(fromPath[field])} in the path. A record lives in <type>/<name>.json.`;
    throw new ReadError({ file, field }, problem);
  }
  const [field] = Object.entries({ label, ...fields }).find(holdsUnstorableText) ?? [];
  if (field) throw new ReadError({ file, field }, 'The text holds a NUL or a broken character.');
  collection.add({ type, name, label, fields }, file);
}

export function writeJsonRecords(
  records: readonly MetadataRecord[],
  withSchemas: boolean,
): FileContents {
  return records.map(({ type, name, label, fields }) => {
    const $schema = withSchemas ? `../${SCHEMA_FOLDER}/${type}.schema.json` : undefined;
    return [`${type}/${name}.json`, toJson({ $schema, type, name, label, fields })];
  });
}

export function writeSchemas(schemas: Record<string, object>): FileContents {
  return Object.entries(schemas).map(([type, schema]) => [
    `${SCHEMA_FOLDER}/${type}.schema.json`,
    toJson(schema),
  ]);
}
