import { existsSync } from 'node:fs';
import { DOORS } from './doors.js';
import { explore, type Findings } from './explore.js';

/** A child process that explores the seeds it is given, and sends back what it found. */
const { seeds, names } = JSON.parse(process.argv[2] as string) as {
  seeds: number[];
  names: string[];
};
const doors = new Map([...DOORS].filter(([name]) => names.includes(name)));
const findings: Findings = { disagreements: [], tally: {} };

// Half the time would go on syncing to a disk, so data goes in memory where it can.
if (existsSync('/dev/shm')) process.env.TMPDIR = '/dev/shm';

process.on('disconnect', () => process.exit());
for (const seed of seeds) await explore(seed, doors, findings);
process.send?.(findings, () => process.disconnect());
