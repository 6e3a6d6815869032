import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';

function* slices(chunks: Uint8Array[], start: number, end: number) {
  let offset = 0;
  for (const chunk of chunks) {
    if (offset + chunk.length > start && offset < end) {
      yield Buffer.from(chunk.subarray(Math.max(0, start - offset), end - offset));
    }
    offset += chunk.length;
  }
}

/** The entries of a ZIP, which may be too large for one buffer. */
export async function zipEntries(chunks: Uint8Array[]) {
  const reader = new yauzl.RandomAccessReader();
  reader._readStreamForRange = (start, end) => Readable.from(slices(chunks, start, end));
  const size = chunks.reduce((sum, { length }) => sum + length, 0);
  const zip = await promisify(yauzl.fromRandomAccessReader)(reader, size, {
    autoClose: false,
    lazyEntries: true,
  });
  const entries = [];
  zip.on('entry', (entry) => {
    async function read() {
      const bytes = await buffer(await promisify(zip.openReadStream).call(zip, entry));
      assert.equal(crc32(bytes), entry.crc32);
      return bytes;
    }
    entries.push({ name: entry.fileName, size: entry.uncompressedSize, read });
    zip.readEntry();
  });
  const ended = once(zip, 'end');
  zip.readEntry();
  await ended;
  return entries;
}

/** Each entry's text by its name, with checksums verified. */
export async function unzip(bytes: Uint8Array): Promise<Record<string, string>> {
  const texts = {};
  for (const { name, read } of await zipEntries([bytes])) {
    assert.ok(!Object.hasOwn(texts, name), `${name} is there twice`);
    texts[name] = (await read()).toString();
  }
  return texts;
}
