import { foldCase } from '../../platform/text.js';

const MAX_NAME_BYTES = 255;
const FORBIDDEN_ON_WINDOWS = /[<>:"/\\|?*\p{Cc}]/gu;
const DEVICE = /^(?=(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$))/i;
const EXTENSION = /(?<=.)(\.tar)?\.[^. ]{1,16}$/i;

/** A name that every system can save, and that is no path. */
export function safeName(name: string): string {
  const safe = name.replace(FORBIDDEN_ON_WINDOWS, '_').replace(/[. ]+$/, '');
  return safe.replace(DEVICE, '_') || '_';
}

function fitted(name: string, suffix: string): string {
  const extension = EXTENSION.exec(name)?.[0] ?? '';
  const stem = name.slice(0, name.length - extension.length);
  const room = new Uint8Array(MAX_NAME_BYTES - Buffer.byteLength(suffix + extension));
  const { read } = new TextEncoder().encodeInto(stem, room);
  return safeName(stem.slice(0, read) + suffix + extension);
}

/** Hands out names that unpack side by side, even on a disk that ignores case. */
export class EntryNames {
  /** For each name in use, the number of its latest copy. */
  readonly #copies = new Map<string, number>();

  claim(wanted: string): string {
    const safe = safeName(wanted);
    let name = fitted(safe, '');
    const key = foldCase(name);
    let copy = this.#copies.get(key) ?? 1;
    while (this.#copies.has(foldCase(name))) name = fitted(safe, ` (${++copy})`);
    this.#copies.set(foldCase(name), 1).set(key, copy);
    return name;
  }
}
