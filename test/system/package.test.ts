import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, it } from 'node:test';
import { build } from 'esbuild';

const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const host = mkdtempSync(join(tmpdir(), 'fileward-host-'));
const installed = join(host, 'node_modules/fileward');

function run(command, args, options = {}) {
  // A test runner that finds this setting reports to its parent, and always exits with 0.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, ...options.env };
  try {
    return execFileSync(command, args, {
      cwd: host,
      encoding: 'utf8',
      stdio: 'pipe',
      ...options,
      env,
    });
  } catch ({ stdout, stderr }) {
    assert.fail(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  }
}

before(() => {
  run('npm', ['pack', '--pack-destination', host], { cwd: '.' });
  const tarball = readdirSync(host).find((name) => name.endsWith('.tgz'));
  writeFileSync(join(host, 'package.json'), '{"private": true, "type": "module"}');
  run('npm', [
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    `./${tarball}`,
  ]);
  // The only install script that matters would compile this again, for two minutes.
  cpSync(SQLITE_BINARY, join(host, SQLITE_BINARY));
});
after(() => rmSync(host, { recursive: true }));

it('holds the build, the metadata and the docs, and nothing else', () => {
  assert.deepEqual(
    readdirSync(installed)
      .filter((name) => name !== 'node_modules')
      .sort(),
    ['LICENSE', 'README.md', 'dist', 'docs', 'metadata', 'package.json'],
  );
  const { modules } = JSON.parse(
    readFileSync(join(installed, 'dist/custom-elements.json'), 'utf8'),
  );
  assert.equal(modules.length, 4);
});

it('runs the main job from its binary', () => {
  const env = { FILEWARD_TEST_CLI: join(host, 'node_modules/.bin/fileward') };
  const report = run(
    process.execPath,
    ['--import', 'tsx', '--test', '--test-reporter=tap', 'test/e2e/main-job.test.ts'],
    { cwd: '.', env },
  );
  assert.match(report, /^# pass [1-9]/m);
});

it('gives a typed back end the app, the token helper and the client', () => {
  cpSync('test/fixtures/hosts/back-end.ts', join(host, 'back-end.ts'));
  const types = [
    '--typeRoots',
    resolve('node_modules/@types'),
    '--types',
    'node',
    '--skipLibCheck',
  ];
  run(resolve('node_modules/.bin/tsc'), [
    '--strict',
    '--module',
    'nodenext',
    ...types,
    'back-end.ts',
  ]);
  assert.equal(run(process.execPath, ['back-end.js']), 'offer.txt\n');
});

it('lets a bundler take each element on its own', async () => {
  for (const tag of ['files', 'config-wizard', 'record-visibility', 'page'].map(
    (name) => `fileward-${name}`,
  )) {
    const stdin = { contents: `import 'fileward/elements/${tag}';`, resolveDir: host };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm' });
    assert.ok(outputFiles[0].text.includes(`("${tag}")`), tag);
  }
});
