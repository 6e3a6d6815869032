import { build } from 'esbuild';
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { browserBundle } from './bundles.js';

const SOURCE = 'components/sfdx';

/** Writes an SFDX project: the wrappers and Apex as they are, and the elements as a static resource. */
export async function buildSfdx(outdir: string): Promise<void> {
  await cp(SOURCE, outdir, { recursive: true, filter: (file) => !file.endsWith('.ts') });
  const { outputFiles } = await build({
    ...browserBundle,
    entryPoints: [join(SOURCE, 'static-resource.ts')],
    format: 'iife',
    write: false,
  });
  // Lightning Web Security enforces strict mode itself, and asks scripts not to declare it.
  const script = outputFiles.map(({ text }) => text.replace(/^"use strict";/, '')).join('');
  await writeFile(join(outdir, 'force-app/main/default/staticresources/fileward.js'), script);
}
