import type { Context } from 'hono';
import { Readable } from 'node:stream';
import { disposition, sendStream } from '../../http/stream.js';
import type { Credentials } from '../../identity/caller.js';
import type { Services } from '../../services.js';
import { filesToArchive, SHUT_OUT } from './contents.js';
import { EntryNames, safeName } from './entry-names.js';
import type { ArchiveContents, Outcome } from './schemas.js';
import { ZipWriter } from './zip-writer.js';

const SKIPPED_NOTE = 'Skipped files.txt';
const ENDED_EARLY =
  'This download ended early, as the record was no longer available to you. Files may be missing.';

export interface Archive {
  credentials: Credentials;
  contents: ArchiveContents;
  /** Runs before the last byte is sent, or when the download breaks off. */
  onEnd?(outcome: Outcome): Promise<void>;
}

function skippedNote(unreadable: string[], isShutOut: boolean): Buffer {
  const lines = [
    ...(isShutOut ? [ENDED_EARLY] : []),
    ...(unreadable.length > 0 ? ['These files could not be read:', ...unreadable] : []),
  ];
  return Buffer.from(lines.map((line) => `${line}\r\n`).join(''));
}

async function* archiveBytes(services: Services, archive: Archive): AsyncGenerator<Uint8Array> {
  const zip = new ZipWriter();
  const names = new EntryNames();
  const absent = new Set(archive.contents.fileIds);
  for (const id of archive.contents.exceptIds ?? []) absent.delete(id);
  const unreadable = new Map<string, string>();
  let [files, complete, isShutOut] = [0, false, false];
  try {
    for await (const file of filesToArchive(services, archive.credentials, archive.contents)) {
      if (file === SHUT_OUT) {
        isShutOut = true;
        break;
      }
      absent.delete(file.id);
      let bytes: Readable | undefined;
      try {
        // With a range, a small file is read into a small buffer.
        const range = file.size > 0 ? { start: 0, end: file.size - 1 } : undefined;
        bytes = await services.blobs.read(file.blob_key, range);
        // An early error waits in the stream until it is read.
        bytes.on('error', () => {});
        const modifiedAt = new Date(file.modified_at);
        yield* zip.add({ name: names.claim(file.name), size: file.size, modifiedAt }, bytes);
        files++;
      } catch (error) {
        services.log.error({ err: error, file: file.id }, 'An archive skipped an unreadable file');
        unreadable.set(file.id, file.name);
      } finally {
        bytes?.destroy();
      }
    }
    const note = skippedNote([...unreadable.values()], isShutOut);
    if (note.length > 0) {
      const name = names.claim(SKIPPED_NOTE);
      yield* zip.add({ name, size: note.length, modifiedAt: new Date() }, [note]);
    }
    complete = !isShutOut;
  } finally {
    const absentIds = complete ? [...absent] : [];
    await archive.onEnd?.({ complete, files, unreadableIds: [...unreadable.keys()], absentIds });
  }
  yield* zip.end();
}

/** `Readable.from` would throw a client's departure into the generator, like a failed read. */
function endedByReturn(bytes: AsyncGenerator<Uint8Array>): AsyncIterable<Uint8Array> {
  const iterator = { next: () => bytes.next(), return: () => bytes.return(undefined) };
  return { [Symbol.asyncIterator]: () => iterator };
}

/** The caller must have reached the record. */
export function sendArchive(
  context: Context,
  services: Services,
  archive: Archive,
): Promise<Response> {
  const headers = {
    'Content-Type': 'application/zip',
    'Content-Disposition': disposition(safeName(`${archive.contents.recordId} files.zip`)),
    // Without this nginx reads ahead, long before a slow client's turn comes.
    'X-Accel-Buffering': 'no',
  };
  const open = (): Readable =>
    Readable.from(endedByReturn(archiveBytes(services, archive)), { objectMode: false });
  return sendStream(context, open, { headers });
}
