import { readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Door } from './visit.js';

const folder = new URL('doors/', import.meta.url);

/** Every file in doors/, by name. */
export const DOORS = new Map<string, Door>();
for (const file of (await readdir(folder)).sort()) {
  DOORS.set(basename(file, '.ts'), (await import(new URL(file, folder).href)).default);
}
