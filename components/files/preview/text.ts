import type { ApiClient } from '../../client/client.js';
import { readFile } from '../../client/file-content.js';
import type { FileInfo } from '../../client/files.js';

export const MOST_TEXT_BYTES = 256 * 1024;

function unicodeEncodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** The start of a text file. What is not Unicode is read the way Western Windows writes it. */
export async function readText(
  client: ApiClient,
  file: FileInfo,
  signal: AbortSignal,
): Promise<string> {
  const isCut = file.size > MOST_TEXT_BYTES;
  const response = await readFile(client, file.id, {
    version: file.version,
    length: isCut ? MOST_TEXT_BYTES : undefined,
    signal,
  });
  const bytes = new Uint8Array(await response.arrayBuffer());
  try {
    // As a stream, a character that the cut has split is held back instead of being an error.
    return new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes, {
      stream: isCut,
    });
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
