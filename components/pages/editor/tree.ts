import type { Container, Part, Tile } from '../../client/pages.js';

export type Kind = Part['kind'];

/** Among the children of a container, or at the top if there is none. Without an index, last. */
export interface Position {
  parent?: string;
  index?: number;
}

const TILES: Tile['kind'][] = ['figure', 'chart', 'table', 'text', 'files'];

const CHILD_KINDS: Record<Container['kind'], Kind[]> = {
  section: TILES,
  chapter: ['page', 'subchapter'],
  subchapter: ['page'],
  page: TILES,
};

export function childKinds(part: Part): Kind[] {
  return 'parts' in part ? CHILD_KINDS[part.kind] : [];
}

export function childrenOf(part: Part): readonly Part[] {
  return 'parts' in part ? part.parts : [];
}

export function flatten(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...flatten(childrenOf(part))]);
}

export function parentOf(parts: readonly Part[], id: string): Part | undefined {
  return flatten(parts).find((part) => childrenOf(part).some((child) => child.id === id));
}

/** The parts that one is ordered among, itself included. Sections and chapters are two lists. */
export function siblingsOf(parts: readonly Part[], part: Part): readonly Part[] {
  const parent = parentOf(parts, part.id);
  return parent ? childrenOf(parent) : parts.filter(({ kind }) => kind === part.kind);
}

/** Ids say nothing of the content, since a deployment's failures name them. */
export function unusedId(parts: readonly Part[], kind: Kind): string {
  const used = new Set(flatten(parts).map(({ id }) => id.toLowerCase()));
  let number = 1;
  while (used.has(`${kind}_${number}`)) number++;
  return `${kind}_${number}`;
}

/** Replaces each part, at any depth, by those that `replace` gives. */
function rewrite(parts: readonly Part[], replace: (part: Part) => Part[]): Part[] {
  return parts.flatMap((part) =>
    replace('parts' in part ? ({ ...part, parts: rewrite(part.parts, replace) } as Part) : part),
  );
}

/** Applies only what differs between `before` and `after`, so that others' changes to the part stay. */
export function changePart(parts: readonly Part[], before: Part, after: Part): Part[] {
  const known = new Map<string, unknown>(Object.entries(before));
  const changes = Object.entries(after).filter(([key, value]) => value !== known.get(key));
  return rewrite(parts, (part) => [
    part.id === before.id ? { ...part, ...Object.fromEntries(changes) } : part,
  ]);
}

export function removePart(parts: readonly Part[], id: string): Part[] {
  return rewrite(parts, (part) => (part.id === id ? [] : [part]));
}

export function insertPart(
  parts: readonly Part[],
  added: Part,
  { parent, index }: Position,
): Part[] {
  const into = (list: readonly Part[]): Part[] => list.toSpliced(index ?? list.length, 0, added);
  if (parent === undefined) return into(parts);
  return rewrite(parts, (part) => [
    part.id === parent ? ({ ...part, parts: into(childrenOf(part)) } as Part) : part,
  ]);
}

/** Where a part goes when dropped on another: into it, or else in its place. Undefined if neither fits. */
export function dropPosition(
  parts: readonly Part[],
  moved: Part,
  target: Part,
): Position | undefined {
  if (moved.id === target.id) return undefined;
  if (childKinds(target).includes(moved.kind)) return { parent: target.id };
  const parent = parentOf(parts, target.id);
  const fits = parent ? childKinds(parent).includes(moved.kind) : moved.kind === target.kind;
  const index = (parent ? childrenOf(parent) : parts).findIndex(({ id }) => id === target.id);
  return fits ? { parent: parent?.id, index } : undefined;
}

export function movePart(parts: readonly Part[], id: string, to: Position): readonly Part[] {
  const moved = flatten(parts).find((part) => part.id === id);
  return moved ? insertPart(removePart(parts, id), moved, to) : parts;
}

/** Moves a part past its neighbour. At the end of its list it stays. */
export function shiftPart(parts: readonly Part[], part: Part, step: 1 | -1): readonly Part[] {
  const siblings = siblingsOf(parts, part);
  const neighbour = siblings[siblings.findIndex(({ id }) => id === part.id) + step];
  if (!neighbour) return parts;
  const parent = parentOf(parts, part.id);
  const index = (parent ? siblings : parts).indexOf(neighbour);
  return movePart(parts, part.id, { parent: parent?.id, index });
}
