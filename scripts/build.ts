import { rm } from 'node:fs/promises';
import { buildBundles } from './build/bundles.js';
import { buildModules } from './build/modules.js';
import { buildSfdx } from './build/sfdx.js';

await rm('dist', { recursive: true, force: true });
await Promise.all([buildModules('dist'), buildBundles('dist/elements'), buildSfdx('dist/sfdx')]);
