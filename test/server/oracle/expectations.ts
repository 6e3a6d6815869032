import assert from 'node:assert/strict';
import { nameOf } from './build.js';
import { MODES } from './generate/vocabulary.js';
import { fileActions, filesOn, sameCategory } from './model/files.js';
import type { File, Reader } from './model/org.js';
import { reaches, recordIds } from './model/records.js';
import { assertSameSet, type Answer, type Visit } from './visit.js';

type Body = Answer['body'];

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
