// `npm run bench`: see docs/performance.md.
import { Argument, Command } from 'commander';
import { cpus, totalmem } from 'node:os';
import { contention } from './bench/contention.js';
import { imports } from './bench/imports.js';
import { lists } from './bench/lists.js';
import { printHeading, printRow, type Benchmark } from './bench/results.js';
import { records } from './bench/records.js';
import { rules } from './bench/rules.js';
import { sizing } from './bench/sizing.js';
import { transfers } from './bench/transfers.js';
import { Workbench } from './bench/workbench.js';

const BENCHMARKS: Record<string, Benchmark> = {
  lists,
  transfers,
  rules,
  records,
  imports,
  contention,
  sizing,
};

const command = new Command('bench')
  .addArgument(new Argument('[names...]', 'all by default').choices(Object.keys(BENCHMARKS)))
  .option('--keep <dir>', 'build the orgs in this folder, and use those that it already has')
  .parse();

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node.js ${process.versions.node}\n`,
);
printHeading();
const bench = new Workbench(command.opts().keep);
try {
  for (const name of command.args.length > 0 ? command.args : Object.keys(BENCHMARKS)) {
    for await (const row of BENCHMARKS[name]?.(bench) ?? []) printRow(row);
    await bench.stopAll();
  }
} finally {
  await bench.close();
}
