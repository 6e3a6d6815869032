import { createHash } from 'node:crypto';

/** Repeatable choices: the same seed gives the same sequence on every machine. */
export function createRandom(seed: string) {
  let state = createHash('sha256').update(seed).digest().readUInt32LE() || 1;

  function fraction() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }

  const between = (least: number, most: number) =>
    least + Math.floor(fraction() * (most - least + 1));
  const chance = (odds: number) => fraction() < odds;
  const pick = <T>(items: readonly T[]) => items[between(0, items.length - 1)] as T;
  const shuffle = <T>(items: readonly T[]) =>
    items
      .map((item) => ({ item, rank: fraction() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);

  return {
    between,
    chance,
    pick,
    shuffle,
    sample: <T>(items: readonly T[], count: number) => shuffle(items).slice(0, count),
    some: <T>(items: readonly T[], odds = 0.5) => items.filter(() => chance(odds)),
    maybe: <T>(items: readonly T[], odds: number) => (chance(odds) ? pick(items) : null),
  };
}

export type Random = ReturnType<typeof createRandom>;

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

export const keyed = <T>(keys: readonly string[], make: (key: string, index: number) => T) =>
  Object.fromEntries(keys.map((key, index) => [key, make(key, index)]));
