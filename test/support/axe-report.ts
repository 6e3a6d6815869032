import type { Result } from 'axe-core';

/** Throws an error that lists each violation and where it is. */
export function assertNoViolations(violations: Result[]): void {
  const lines = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.flat().join(' > ')}\n${node.failureSummary}`),
  );
  if (lines.length > 0) throw new Error(`Accessibility violations:\n${lines.join('\n')}`);
}
