import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const pages = ['README.md', ...filesIn('docs', '.md')];
const manual = pages.map(read).join('\n');
const source = filesIn('server', '.ts').map(read).join('\n');

function undocumented(pattern) {
  const names = new Set([...source.matchAll(pattern)].map(([, name]) => name));
  assert.ok(names.size > 10);
  return [...names].filter((name) => !manual.includes(`\`${name}\``));
}

it('lists every error code', () => {
  const thrown =
    /(?:\b(?:malformed|unauthenticated|forbidden|conflict|tooLarge|refused)\(|ApiError\(\s*\d+,)\s*'(\w+)'/g;
  // An import catches these, and reports only their message.
  const neverSent = ['object_changed', 'other_category', 'other_owner'];
  assert.deepEqual(undocumented(thrown).sort(), neverSent);
});

it('lists every setting', () => {
  assert.deepEqual(undocumented(/env\.(FILEWARD_\w+)/g), []);
});

it('links only to pages and headings that exist', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
