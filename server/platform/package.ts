import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside the package, the same whether the server runs from source or from dist/. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

export const packageVersion: string = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
).version;
