import type { ApiClient } from '../../client/client.js';
import {
  uploadWithProgress,
  type UploadOptions,
  type UploadTarget,
} from '../../client/file-uploads.js';
import { getFile, type FileInfo, type ListAddress } from '../../client/files.js';

const AT_ONCE = 3;
const RESUMABLE_FROM = 16 * 1024 * 1024;

export interface Upload {
  readonly file: File;
  readonly target: UploadTarget;
  /** The list that the upload was started from, and whose user started it. */
  readonly origin: ListAddress;
  client: ApiClient;
  /** A refused file was never sent, and trying again would not help. */
  status: 'waiting' | 'sending' | 'done' | 'failed' | 'cancelled' | 'refused';
  sent: number;
  problem?: string;
  request?: AbortController;
}

interface Listener {
  changed(): void;
  uploaded(upload: Upload, file: FileInfo): void;
  failed(upload: Upload, error: unknown): void;
  /** The last upload has ended, one way or another. */
  drained(): void;
}

export function isActive({ status }: Upload): boolean {
  return status === 'waiting' || status === 'sending';
}

async function send({ client, target, file }: Upload, options: UploadOptions): Promise<FileInfo> {
  if (file.size < RESUMABLE_FROM) return uploadWithProgress(client, target, file, options);
  const { uploadResumably } = await import('../../client/resumable-upload.js');
  return getFile(client, await uploadResumably(client, target, file, options));
}

/** Sends files a few at a time. */
export class UploadQueue {
  uploads: Upload[] = [];

  private sending = 0;
  private readonly askBeforeLeaving = (event: Event): void => event.preventDefault();

  constructor(private readonly listener: Listener) {}

  get isSending(): boolean {
    return this.sending > 0;
  }

  add(uploads: Upload[]): void {
    this.uploads = this.uploads.concat(uploads);
    this.advance();
  }

  cancel(uploads: Upload[]): void {
    for (const upload of uploads.filter(isActive)) {
      upload.status = 'cancelled';
      upload.request?.abort();
    }
    this.advance();
  }

  retry(uploads: Upload[], client: ApiClient): void {
    for (const upload of uploads)
      Object.assign(upload, { client, status: 'waiting', sent: 0, problem: undefined });
    this.advance();
  }

  remove(uploads: Upload[]): void {
    const removed = new Set(uploads);
    this.uploads = this.uploads.filter((upload) => !removed.has(upload));
    this.listener.changed();
  }

  private advance(): void {
    const waiting = this.uploads.filter(({ status }) => status === 'waiting');
    for (const upload of waiting.slice(0, AT_ONCE - this.sending)) void this.run(upload);
    if (this.isSending) addEventListener('beforeunload', this.askBeforeLeaving);
    else removeEventListener('beforeunload', this.askBeforeLeaving);
    this.listener.changed();
  }

  private async run(upload: Upload): Promise<void> {
    const { signal } = (upload.request = new AbortController());
    const onProgress = (sent: number): void => {
      upload.sent = sent;
      this.listener.changed();
    };
    upload.status = 'sending';
    this.sending++;
    try {
      const file = await send(upload, { signal, onProgress });
      upload.status = 'done';
      this.listener.uploaded(upload, file);
    } catch (error) {
      if (!signal.aborted) {
        upload.status = 'failed';
        this.listener.failed(upload, error);
      }
    }
    this.sending--;
    this.advance();
    if (this.sending === 0) this.listener.drained();
  }
}
