import { execFile } from 'node:child_process';
import { Agent, get } from 'node:http';
import { promisify } from 'node:util';

export type Headers = Record<string, string>;

export const run = promisify(execFile);

const agent = new Agent({ keepAlive: true });

/** A GET on a kept connection. `fetch` would add more time of its own than a list takes. */
export function load(url: string, headers: Headers): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () => {
        if (response.statusCode === 200) resolve(Buffer.concat(chunks));
        else reject(new Error(`${url} gave ${response.statusCode}: ${chunks.join('')}`));
      });
    }).on('error', reject);
  });
}

export async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;
}

/**
 * The median time of each case, in milliseconds. The cases take turns, so that a slow moment of
 * the machine falls on all alike. A first round warms up, and does not count.
 */
export async function medians<Name extends string>(
  cases: Record<Name, () => Promise<unknown>>,
  { rounds = 5, turnMs = 0 } = {},
): Promise<Record<Name, number>> {
  const samples = Object.entries<() => Promise<unknown>>(cases).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { work, times } of samples) {
      const end = performance.now() + turnMs;
      do {
        const time = await timeOf(work);
        if (round > 0) times.push(time);
      } while (performance.now() < end);
    }
  }
  return Object.fromEntries(
    samples.map(({ name, times }) => [name, percentile(times, 0.5)]),
  ) as Record<Name, number>;
}

/** Measured with wrk, since a client written in JavaScript is slower than the bare handler. */
export async function requestsPerSecond(url: string, headers: Headers): Promise<number> {
  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
  const { stdout } = await run('wrk', ['-t1', '-c32', '-d2s', ...flags, url]);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(stdout);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]);
}
