/** What one query may hold. docs/queries-and-reports.md states the same numbers. */
export const LIMITS = {
  characters: 50_000,
  charactersInText: 4000,
  nesting: 20,
  comparisons: 500,
  selected: 900,
  keys: 32,
  lookupDepth: 5,
  lookups: 20,
  rows: 2000,
};
