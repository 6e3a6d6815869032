import { measureJson } from '../platform/json-extent.js';
import { MEGABYTE } from '../platform/units.js';
import { placeInText, quote, ReadError } from './read-error.js';
import type { Source } from './source.js';
import { readText, type TextOptions } from './text.js';

const JSON_LIMITS = { bytes: 8 * MEGABYTE, depth: 100 };

/** A string, with the colon that makes it a key, or a bracket. */
const STRUCTURE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}[\]]/g;

export async function readJson(source: Source, options?: TextOptions): Promise<unknown> {
  const text = await readText(source, JSON_LIMITS.bytes, options);
  const fail = (offset: number, problem: string): never => {
    throw new ReadError(placeInText(source.name, text, offset), problem);
  };
  const { tooDeepAt } = measureJson(text, JSON_LIMITS.depth);
  if (tooDeepAt !== undefined) {
    fail(tooDeepAt, `Values are nested deeper than the limit of ${JSON_LIMITS.depth}.`);
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    const found = text[offset];
    fail(
      offset,
      `This is not valid JSON: ${found ? `${quote(found)} is unexpected` : 'it ends too soon'}.`,
    );
  }
  refuseRepeatedKeys(text, fail);
  return value;
}

/** The parser does not always say where it stopped, so find the longest start that it could go on from. */
function firstFault(text: string): number {
  let sound = 0;
  let faulty = text.length + 1;
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    if (canContinue(text.slice(0, middle))) sound = middle;
    else faulty = middle;
  }
  return sound;
}

function canContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(/at position (\d+)/.exec(message)?.[1]);
    return message.startsWith('Unexpected end') || position >= start.length;
  }
}

/** A key given twice, as a merge can leave it, would silently lose one of its values. */
function refuseRepeatedKeys(text: string, fail: (offset: number, problem: string) => never): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(STRUCTURE)) {
    if (token === '{' || token === '[') open.push(new Set());
    else if (string === undefined) open.pop();
    else if (colon) {
      if (open.at(-1)?.has(string)) fail(index, `The key ${string} is given twice.`);
      open.at(-1)?.add(string);
    }
  }
}
