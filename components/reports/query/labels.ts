import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('query', {
  title: 'Query Browser',
  help: 'SOQL with fields, parent lookups, WHERE, GROUP BY, aggregates, ORDER BY, LIMIT and OFFSET, over the records that you may see.',
  query: 'Query',
  run: 'Run Query',
  shortcut: 'Ctrl+Enter also runs it.',
  objects: 'Objects and Fields',
  useObject: 'Query {object}',
  results: 'Results',
  count: { one: '{count} result', other: '{count} results' },
  firstOnly: 'Only the first {count} are returned. Add a filter, or go on with OFFSET.',
});
