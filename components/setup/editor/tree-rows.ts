import { matching } from '../../ui/search-box.js';

export interface TreeNode {
  name: string;
  label: string;
  parent: string | null;
}

export interface TreeRow extends TreeNode {
  /** From 1, as ARIA counts both. */
  level: number;
  position: number;
  siblings: number;
  children: number;
  expanded: boolean;
}

/** The nodes that match a search, and all above them. */
export function searchTree(nodes: readonly TreeNode[], query: string): readonly TreeNode[] {
  const parents = new Map(nodes.map(({ name, parent }) => [name, parent]));
  const kept = new Set<string>();
  for (const match of matching(nodes, query, ({ name, label }) => `${label} ${name}`)) {
    let name: string | null | undefined = match.name;
    for (; name && !kept.has(name); name = parents.get(name)) kept.add(name);
  }
  return nodes.filter(({ name }) => kept.has(name));
}

/** The rows on display, top to bottom. It does not recurse, since a chain can be thousands long. */
export function treeRows(
  nodes: readonly TreeNode[],
  isExpanded: (name: string, level: number) => boolean,
): TreeRow[] {
  const below = new Map<string | null, TreeNode[]>();
  for (const node of nodes) {
    const siblings = below.get(node.parent) ?? [];
    siblings.push(node);
    below.set(node.parent, siblings);
  }
  const rowsBelow = (parent: string | null, level: number): TreeRow[] =>
    (below.get(parent) ?? []).map((node, index, { length: siblings }) => {
      const children = below.get(node.name)?.length ?? 0;
      const expanded = children > 0 && isExpanded(node.name, level);
      return { ...node, level, position: index + 1, siblings, children, expanded };
    });

  const rows: TreeRow[] = [];
  const waiting = rowsBelow(null, 1).reverse();
  for (let row = waiting.pop(); row; row = waiting.pop()) {
    rows.push(row);
    if (row.expanded) waiting.push(...rowsBelow(row.name, row.level + 1).reverse());
  }
  return rows;
}
