import { crc32 } from 'node:zlib';
import type { Bytes } from '../../platform/blobs/store.js';

const LOCAL_HEADER = 0x04034b50;
const DESCRIPTOR = 0x08074b50;
const DIRECTORY_HEADER = 0x02014b50;
const ZIP64_END = 0x06064b50;
const ZIP64_LOCATOR = 0x07064b50;
const END = 0x06054b50;

const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;
const VERSION = { plain: 20, zip64: 45 };
const MADE_ON_UNIX = 0x0300 | VERSION.zip64;
/** Names are UTF-8, and the checksum follows the data. */
const FLAGS = 0x0808;
const STORED = 0;
const REGULAR_FILE = 0o100644 * 2 ** 16;
const HEADERS_PER_CHUNK = 1000;

export interface ZipEntry {
  name: string;
  size: number;
  modifiedAt: Date;
}

/** Little-endian numbers of one width. */
function numbers(width: 2 | 4 | 8, ...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(width * values.length);
  for (const [index, value] of values.entries()) {
    if (width === 8) bytes.writeBigUInt64LE(BigInt(value), index * width);
    else bytes.writeUIntLE(value, index * width, width);
  }
  return bytes;
}

function zip64Field(values: number[]): Buffer {
  if (values.length === 0) return Buffer.alloc(0);
  return Buffer.concat([numbers(2, 1, 8 * values.length), numbers(8, ...values)]);
}

/** The old time fields know no zone and start in 1980; the extra field gives the exact moment. */
function timeFields(modifiedAt: Date): { time: number; date: number; extra: Buffer } {
  const at = new Date(Math.min(Math.max(+modifiedAt, Date.UTC(1980, 0)), Date.UTC(2100, 0)));
  return {
    time: (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1),
    date: ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate(),
    extra: Buffer.concat([numbers(2, 0x5455, 5), Buffer.of(1), numbers(4, Math.floor(+at / 1000))]),
  };
}

/**
 * Writes an uncompressed ZIP, as PKWARE's APPNOTE lays it out, with ZIP64 where it is needed.
 * Unlike the libraries, it can drop an entry whose bytes fail half-way and go on with the next.
 */
export class ZipWriter {
  /** Latin-1 text, since a string costs far less memory than a small buffer. */
  readonly #directory: string[] = [];
  #offset = 0;

  /** If this throws, the entry is left out of the directory and the archive stays valid. */
  async *add(entry: ZipEntry, bytes: Bytes): AsyncGenerator<Uint8Array> {
    const { size } = entry;
    const start = this.#offset;
    const name = Buffer.from(entry.name);
    const { time, date, extra } = timeFields(entry.modifiedAt);
    const isLarge = size >= MAX_32;
    const version = isLarge || start >= MAX_32 ? VERSION.zip64 : VERSION.plain;
    const header = (crc: number, statedSize: number, zip64: Buffer): Buffer[] => [
      numbers(2, version, FLAGS, STORED, time, date),
      numbers(4, crc, statedSize, statedSize),
      numbers(2, name.length, zip64.length + extra.length),
    ];

    const large = zip64Field(isLarge ? [0, 0] : []);
    const local = header(0, isLarge ? MAX_32 : 0, large);
    yield this.#counted([numbers(4, LOCAL_HEADER), ...local, name, large, extra]);
    let [crc, written] = [0, 0];
    for await (const chunk of bytes) {
      crc = crc32(chunk, crc);
      written += chunk.length;
      this.#offset += chunk.length;
      yield chunk;
    }
    yield this.#counted([numbers(4, DESCRIPTOR, crc), numbers(isLarge ? 8 : 4, written, written)]);
    if (written !== size) throw new Error(`The entry has ${written} bytes instead of ${size}.`);

    const zip64 = zip64Field([size, size, start].filter((value) => value >= MAX_32));
    const listing = Buffer.concat([
      ...[numbers(4, DIRECTORY_HEADER), numbers(2, MADE_ON_UNIX)],
      ...header(crc, Math.min(size, MAX_32), zip64),
      ...[numbers(2, 0, 0, 0), numbers(4, REGULAR_FILE, Math.min(start, MAX_32))],
      ...[name, zip64, extra],
    ]);
    this.#directory.push(listing.toString('latin1'));
  }

  *end(): Generator<Uint8Array> {
    const start = this.#offset;
    const count = this.#directory.length;
    for (let index = 0; index < count; index += HEADERS_PER_CHUNK) {
      const headers = this.#directory.slice(index, index + HEADERS_PER_CHUNK).join('');
      yield this.#counted([Buffer.from(headers, 'latin1')]);
    }
    const end = this.#offset;
    if (count >= MAX_16 || end >= MAX_32) {
      yield Buffer.concat([
        ...[numbers(4, ZIP64_END), numbers(8, 44), numbers(2, MADE_ON_UNIX, VERSION.zip64)],
        ...[numbers(4, 0, 0), numbers(8, count, count, end - start, start)],
        ...[numbers(4, ZIP64_LOCATOR, 0), numbers(8, end), numbers(4, 1)],
      ]);
    }
    const shortCount = Math.min(count, MAX_16);
    yield Buffer.concat([
      ...[numbers(4, END), numbers(2, 0, 0, shortCount, shortCount)],
      ...[numbers(4, Math.min(end - start, MAX_32), Math.min(start, MAX_32)), numbers(2, 0)],
    ]);
  }

  #counted(parts: Buffer[]): Buffer {
    const bytes = Buffer.concat(parts);
    this.#offset += bytes.length;
    return bytes;
  }
}
