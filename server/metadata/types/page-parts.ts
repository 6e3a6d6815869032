import type { Part } from './page.js';

/** Every part at any depth, each before its children. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...('parts' in part ? allParts(part.parts) : [])]);
}

/** The tree without the parts that fail the test, and without their children. */
export function keepParts<Kept extends Part>(
  parts: readonly Kept[],
  test: (part: Part) => boolean,
): Kept[] {
  return parts
    .filter(test)
    .map((part) =>
      'parts' in part ? { ...part, parts: keepParts<Part>(part.parts, test) } : part,
    );
}
