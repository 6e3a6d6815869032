import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import {
  createElementReference,
  REFERENCE_FILE,
} from '../../../scripts/build/element-reference.js';
import { createManifest } from '../../../scripts/build/manifest.js';
import { promisedNames, publicNames } from '../../../scripts/compatibility/public-names.js';

const manifest = createManifest();
const [current, promised] = [new Set(publicNames(manifest)), new Set(promisedNames())];

it('loses no route, field, attribute, event, export, command or flag', () => {
  assert.deepEqual(
    [...promised].filter((name) => !current.has(name)),
    [],
  );
});

it('has promised every public name: run `npm run generate` after adding one', () => {
  assert.deepEqual(
    [...current].filter((name) => !promised.has(name)),
    [],
  );
});

it('has an element reference that is up to date: run `npm run generate`', async () => {
  assert.equal(readFileSync(REFERENCE_FILE, 'utf8'), await createElementReference(manifest));
});
