import { rm, writeFile } from 'node:fs/promises';
import { buildBundles } from './build/bundles.js';
import { buildModules } from './build/modules.js';
import { buildSfdx } from './build/sfdx.js';
import { buildTests } from './build/tests.js';

await rm('dist', { recursive: true, force: true });
await Promise.all([buildModules('dist'), buildBundles('dist/elements'), buildSfdx('dist/sfdx')]);

if (process.argv.includes('--tests')) await buildTests('dist');

// These take most of the time, and only a package needs them.
if (!process.argv.includes('--no-types')) {
  const { buildDeclarations } = await import('./build/declarations.js');
  const { createManifest } = await import('./build/manifest.js');
  buildDeclarations('dist');
  await writeFile('dist/custom-elements.json', JSON.stringify(createManifest(), null, 2));
}
