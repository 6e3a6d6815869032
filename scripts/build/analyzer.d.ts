/** The parts of the analyzer that its own declarations leave out. */
declare module '@custom-elements-manifest/analyzer/index.js' {
  import type { Package } from 'custom-elements-manifest/schema.js';
  export const ts: typeof import('typescript');
  export function create(options: { modules: unknown[]; plugins: unknown[] }): Package;
}

declare module '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js' {
  export function litPlugin(): unknown[];
}
