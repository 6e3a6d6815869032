import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EntryNames } from '../../../server/files/archives/entry-names.js';
import { ZipWriter } from '../../../server/files/archives/zip-writer.js';
import { zipEntries } from '../../support/unzip.js';

async function zipOf(files: [name: string, chunks: Buffer[]][]) {
  const zip = new ZipWriter();
  const written = [];
  for (const [name, chunks] of files) {
    const size = chunks.reduce((sum, { length }) => sum + length, 0);
    const entry = { name, size, modifiedAt: new Date(0) };
    for await (const chunk of zip.add(entry, chunks)) written.push(chunk);
  }
  return [...written, ...zip.end()];
}

it('writes ZIP64 for a file of over 4 GB, and for the one after it', async () => {
  const block = Buffer.alloc(2 ** 24);
  const entries = await zipEntries(
    await zipOf([
      ['huge.bin', Array(257).fill(block)],
      ['after.txt', [Buffer.from('still here')]],
    ]),
  );
  assert.deepEqual(
    entries.map(({ size }) => size),
    [2 ** 32 + 2 ** 24, 10],
  );
  assert.equal(String(await entries[1].read()), 'still here');
});

it('gives names that are safe and distinct on every system', () => {
  const long = '書'.repeat(200);
  const CASES = [
    ['a.pdf', 'a.pdf'],
    ['a (2).pdf', 'a (2).pdf'],
    ['a.pdf', 'a (3).pdf'],
    ['A.PDF', 'A (4).PDF'],
    ['a.pdf. ', 'a (5).pdf'],
    ['ß.tar.gz', 'ß.tar.gz'],
    ['SS.tar.gz', 'SS (2).tar.gz'],
    ['.env', '.env'],
    ['.env', '.env (2)'],
    ['../..\\up', '.._.._up'],
    ['...', '_'],
    ['C:what?.txt', 'C_what_.txt'],
    ['nul.txt', '_nul.txt'],
    ['nullable.txt', 'nullable.txt'],
    [`${long}.txt`, `${'書'.repeat(83)}.txt`],
    [`${long}x.txt`, `${'書'.repeat(82)} (2).txt`],
  ];
  const names = new EntryNames();
  for (const [wanted, given] of CASES) assert.equal(names.claim(wanted), given);
});
