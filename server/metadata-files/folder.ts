import { mkdir, readdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { compareText } from '../platform/text.js';
import { ReadError } from '../readers/read-error.js';

/** Files to write, by their path below a folder. */
export type FileContents = [path: string, content: string][];

export async function requireFolder(folder: string): Promise<void> {
  const info = await stat(folder).catch(() => undefined);
  if (info?.isDirectory()) return;
  throw new ReadError(
    { file: folder },
    info ? 'This is a file, not a folder.' : 'There is no such folder.',
  );
}

/** What tools leave beside people's files. */
const isClutter = (name: string): boolean => /^(\.|(node_modules|__MACOSX)$)/.test(name);

/** Every file below a folder, in the same order on every machine. Links are followed once. */
export async function listFiles(folder: string, visited = new Set<string>()): Promise<string[]> {
  const real = await realpath(folder);
  if (visited.has(real)) return [];
  visited.add(real);

  const entries = await readdir(folder, { withFileTypes: true });
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
    if (isClutter(entry.name)) continue;
    const path = join(folder, entry.name);
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
    if (target?.isDirectory()) files.push(await listFiles(path, visited));
    // A broken link stays in the list, so that reading it says what is wrong.
    else if (target?.isFile() ?? true) files.push([path]);
  }
  return files.flat();
}

/** Writes a file unless it says the same already, which keeps its formatting and its date. */
export async function writeIfChanged(path: string, content: string): Promise<boolean> {
  const existing = await readFile(path, 'utf8').catch(() => undefined);
  if (existing !== undefined && essence(path, existing) === essence(path, content)) return false;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
  return true;
}

function essence(path: string, content: string): string {
  try {
    return path.endsWith('.json')
      ? JSON.stringify(JSON.parse(content))
      : content.replaceAll('\r\n', '\n');
  } catch {
    return content;
  }
}
