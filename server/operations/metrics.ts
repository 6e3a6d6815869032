import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../services.js';

export interface Metrics {
  registry: Registry;
  requests: Histogram<'method' | 'route' | 'status'>;
}

export function createMetrics({ db, metadata }: Services): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  new Gauge({
    name: 'fileward_jobs_due',
    help: 'Jobs that are due and that no node has taken, by kind.',
    labelNames: ['kind'],
    registers,
    async collect() {
      const rows = await db
        .selectFrom('jobs')
        .select((row) => ['kind', row.fn.countAll<number>().as('jobs')])
        .where('due_at', '<=', Date.now())
        .groupBy('kind')
        .execute();
      this.reset();
      for (const { kind, jobs } of rows) this.set({ kind }, jobs);
    },
  });
  new Gauge({
    name: 'fileward_metadata_version',
    help: 'The version of the rules in production.',
    registers,
    async collect() {
      this.set((await metadata.current(db)).version);
    },
  });
  const requests = new Histogram({
    name: 'fileward_request_duration_seconds',
    help: 'Time until the answer begins, by route pattern.',
    labelNames: ['method', 'route', 'status'] as const,
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers,
  });
  return { registry, requests };
}
