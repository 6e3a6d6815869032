import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 2;

/** Await the result in each turn of a long loop: every few milliseconds, it lets requests through. */
export function pacer(): () => Promise<void> | undefined {
  let sliceEnds = performance.now() + SLICE_MS;
  return () => {
    if (performance.now() < sliceEnds) return undefined;
    return setImmediate().then(() => {
      sliceEnds = performance.now() + SLICE_MS;
    });
  };
}
