import { hasStatus } from './api-error.js';
import type { Abortable } from './client.js';

export interface PollOptions<T> extends Abortable {
  /** Called with every answer, the last one too. */
  onProgress?: (latest: T) => void;
  /** Milliseconds before the second request. Each wait is half as long again, up to five seconds. */
  interval?: number;
}

const LONGEST_INTERVAL = 5000;
const OUTAGES_TOLERATED = 12;

/** Resolves after `milliseconds`, or rejects as soon as `signal` aborts. */
export function delay(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Reads until `isDone`, with back-off. Jobs outlive a server restart, so polling rides one out. */
export async function poll<T>(
  read: () => Promise<T>,
  isDone: (latest: T) => boolean,
  { signal, onProgress, interval = 150 }: PollOptions<T> = {},
): Promise<T> {
  for (let outages = 0; ; interval = Math.min(interval * 1.5, LONGEST_INTERVAL)) {
    try {
      const latest = await read();
      outages = 0;
      onProgress?.(latest);
      if (isDone(latest)) return latest;
    } catch (error) {
      if (!hasStatus(error, 0, 429, 502, 503, 504) || ++outages > OUTAGES_TOLERATED) throw error;
    }
    await delay(interval, signal);
  }
}
