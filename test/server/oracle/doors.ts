import { readdir } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { Door } from './visit.js';

const extension = extname(import.meta.url);
const folder = new URL('doors/', import.meta.url);

/** Every file in doors/, by name. */
export const DOORS = new Map<string, Door>();
for (const file of (await readdir(folder)).filter((name) => name.endsWith(extension)).sort()) {
  DOORS.set(basename(file, extension), (await import(new URL(file, folder).href)).default);
}
