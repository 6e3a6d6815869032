import { pacer } from '../platform/pacer.js';

/** Few enough that a request which arrives meanwhile waits a few milliseconds at most. */
export const RUN_LENGTH = 200;

/** Reads many rows in runs, each after the last id of the one before, and lets requests through. */
export async function* inRuns<Row extends { id: string }>(
  fetch: (afterId: string) => Promise<Row[]>,
): AsyncGenerator<Row[]> {
  const pause = pacer();
  let rows = await fetch('');
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    await pause();
    rows = await fetch(last.id);
  }
}
