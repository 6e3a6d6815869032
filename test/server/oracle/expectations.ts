import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { nameOf } from './build.js';
import { MODES } from './generate/vocabulary.js';
import { fileActions, filesOn, sameCategory, seesFile } from './model/files.js';
import type { File, HeldRecord, Reader } from './model/org.js';
import {
  fieldsFor,
  hasRight,
  reaches,
  recordIds,
  seesRecord,
  visibleParent,
} from './model/records.js';
import { assertSameSet, type Answer, type Visit } from './visit.js';

export type Body = Answer['body'];

export function assertFile(reader: Reader, shown: Body, file: File, onRecord?: string) {
  assert.equal(shown.name, nameOf(file));
  assert.equal(shown.private, file.privateTo !== null);
  assert.ok(
    sameCategory(shown.category, file.category),
    `${shown.category} is not ${file.category}`,
  );
  assertSameSet(shown.can, fileActions(reader, file, onRecord), `can of ${JSON.stringify(file)}`);
}

/** Lists that hold files: one out of the reader's reach, and some within it. */
export function someLists({ org, reader, some }: Visit, reachable = 1) {
  const lists = recordIds(org)
    .flatMap((id) => MODES.map((mode) => ({ id, mode, files: filesOn(org, id, mode) })))
    .filter(({ files }) => files.length > 0)
    .map((list) => ({ ...list, visible: reaches(reader, list.id) }));
  return some(lists, ({ visible }) => visible, reachable);
}

export function assertRecord(reader: Reader, shown: Body, record: HeldRecord) {
  assert.deepEqual(shown.fields, fieldsFor(reader, record));
  const parent = visibleParent(reader, record);
  assert.deepEqual(shown.lookups.Parent, parent && { id: parent.id, name: parent.fields.Name });
  const rights = (['update', 'delete', 'controlVisibility'] as const).filter((right) =>
    hasRight(reader, record.object, right),
  );
  assertSameSet(shown.can, record.deleted ? ['restore'] : rights, `can of ${record.id}`);
}

/** The records of an object that a route should give the reader. */
export const visibleRecords = ({ org, reader, expected }: Visit, route: string, object: string) =>
  expected(
    route,
    org.records.filter((held) => held.object === object),
    (held) => seesRecord(reader, held),
  );

/** A hidden file, if there is one, and some visible ones. */
export const someFiles = ({ org, reader, some }: Visit, visible = 1) =>
  some(org.files, (file) => seesFile(reader, file), visible).map((file) => ({
    file,
    id: file.id,
    visible: seesFile(reader, file),
  }));

export const someRecords = ({ org, reader, some }: Visit, visible = 1) =>
  some(org.records, (held) => seesRecord(reader, held), visible).map((held) => ({
    held,
    id: held.id,
    visible: seesRecord(reader, held),
  }));

export const csvRows = (answer: Answer): string[][] => parse(answer.bytes, { bom: true, from: 2 });
