import assert from 'node:assert/strict';
import { SECRET_WORD } from './generate/vocabulary.js';
import { mayRestoreFile, seesFile } from './model/files.js';
import type { Reader } from './model/org.js';
import { mayRestoreRecord, reaches, recordIds } from './model/records.js';

function hiddenFrom(reader: Reader) {
  const { org } = reader;
  const files = org.files.filter(
    (file) => !seesFile(reader, file) && !mayRestoreFile(reader, file),
  );
  const restorable = org.records.filter((held) => mayRestoreRecord(reader, held));
  const records = recordIds(org).filter(
    (id) => !reaches(reader, id) && !restorable.some((held) => held.id === id),
  );
  const names = org.records.filter(({ id }) => records.includes(id)).map((r) => r.fields.Name);
  return {
    ids: [...files.map(({ id }) => id), ...records],
    words: [...files.map(({ word }) => word), ...(names.join().match(SECRET_WORD) ?? [])],
  };
}

/** No answer may hold the name, content or id of something hidden, unless the request did. */
export function assertNoLeak(reader: Reader, asked: string, answered: string, idsAllowed = false) {
  const { ids, words } = hiddenFrom(reader);
  const secrets = idsAllowed ? words : [...words, ...ids];
  const leaked = secrets.filter((secret) => answered.includes(secret) && !asked.includes(secret));
  assert.deepEqual(leaked, [], `The answer reveals ${leaked.join(', ')}: ${answered}`);
}
