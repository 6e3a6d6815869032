import { MEGABYTE } from '../units.js';

export const CHUNK_BYTES = MEGABYTE;
const MAX_SPARE_CHUNKS = 16;

const spare: Buffer[] = [];
const lent = new WeakSet<Uint8Array>();

/** A buffer to read into. Getting new memory from the system costs more than filling it. */
export function borrowChunk(): Buffer {
  const chunk = spare.pop() ?? Buffer.allocUnsafeSlow(CHUNK_BYTES);
  lent.add(chunk);
  return chunk;
}

/**
 * Lets a chunk be overwritten, so only its last user may call this. Other bytes are left alone,
 * and a chunk that never comes back is collected as garbage.
 */
export function returnChunk(bytes: Uint8Array): void {
  if (lent.delete(bytes) && spare.length < MAX_SPARE_CHUNKS) spare.push(bytes as Buffer);
}
