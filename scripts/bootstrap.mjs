// `npm start` and `npm test` on a fresh clone. It runs before anything is installed, so it is
// plain JavaScript and imports no package.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findBrowser } from './find-browser.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (error) throw error;
  return status === 0;
}

const node = (...args) => run(process.execPath, args);

function modifiedAt(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function filesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
}

function requireSupportedNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Fileward needs Node.js 20.19 or newer. This is ${process.versions.node}.`);
  process.exit(1);
}

function installIfNeeded() {
  if (modifiedAt('node_modules/.package-lock.json') >= modifiedAt('package-lock.json')) return;
  console.log('Installing dependencies.');
  console.log('Where better-sqlite3 has no prebuilt binary, it compiles for about two minutes.');
  const args = ['ci', '--include=dev', '--no-audit', '--no-fund'];
  if (!run('npm', args, { shell: process.platform === 'win32' })) process.exit(1);
}

function build(...flags) {
  console.error('Building.');
  if (!node('--import', 'tsx', 'scripts/build.ts', ...flags)) process.exit(1);
}

/** npm runs this before it packs, and so also when Fileward is installed from a git URL. */
function prepare() {
  if (process.env.npm_command === 'ci') return;
  if (!existsSync('node_modules')) installIfNeeded();
  build();
}

async function start(args) {
  installIfNeeded();
  const sources = ['package-lock.json', ...['server', 'components', 'scripts'].flatMap(filesIn)];
  const builtAt = modifiedAt('dist/elements/fileward.js');
  if (sources.some((file) => modifiedAt(file) > builtAt)) build('--no-types');
  // In this process, so that a signal meant for the server reaches it.
  process.argv.splice(2, Infinity, 'serve', '--demo', ...args);
  await import('../dist/server/cli/main.js');
}

function nodeTests(suite, concurrency) {
  const files = filesIn(`dist/test/${suite}`).filter((file) => file.endsWith('.test.js'));
  const flags = [
    '--enable-source-maps',
    '--test-reporter=spec',
    `--test-concurrency=${concurrency}`,
  ];
  return node('--test', ...flags, ...files);
}

const suites = {
  server: () => nodeTests('server', availableParallelism()),
  components: () => node('node_modules/@web/test-runner/dist/bin.js'),
  e2e: () => nodeTests('e2e', 2),
  faults: () => nodeTests('faults', 2),
  // One at a time, and the package last: packing it builds dist/ anew.
  system: () => nodeTests('system', 1),
};

/** The system suite needs nginx and the npm registry, so it runs only when it is named. */
const USUAL_SUITES = ['server', 'components', 'e2e', 'faults'];

async function test(names) {
  const unknown = names.find((name) => !Object.hasOwn(suites, name));
  if (unknown) {
    console.error(`No suite is named "${unknown}". Choose from ${Object.keys(suites).join(', ')}.`);
    process.exit(1);
  }
  installIfNeeded();
  build('--no-types', '--tests');
  const chosen = names.length ? names : USUAL_SUITES;
  // Two tests that start together would both unpack the fallback browser, into one file.
  if (chosen.includes('e2e')) await findBrowser();
  const failed = chosen.filter((name) => {
    console.log(`\nRunning the ${name} tests.`);
    return !suites[name]();
  });
  console.log(failed.length ? `\nFailed: ${failed.join(', ')}.` : '\nAll tests passed.');
  process.exitCode = failed.length ? 1 : 0;
}

const [command, ...args] = process.argv.slice(2);
requireSupportedNode();
await { prepare, start, test }[command](args);
