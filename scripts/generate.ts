// `npm run generate`: writes the element reference, and adds each new public name to the baseline
// that the tests hold later releases to. It never takes a name away.
import { writeFile } from 'node:fs/promises';
import { createElementReference, REFERENCE_FILE } from './build/element-reference.js';
import { createManifest } from './build/manifest.js';
import { BASELINE_FILE, promisedNames, publicNames } from './compatibility/public-names.js';

const manifest = createManifest();
const names = [...new Set([...promisedNames(), ...publicNames(manifest)])].sort();

await writeFile(REFERENCE_FILE, await createElementReference(manifest));
await writeFile(BASELINE_FILE, `${names.join('\n')}\n`);
