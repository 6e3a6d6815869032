import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('picker', {
  available: 'Available',
  selected: 'Selected',
  searchIn: 'Search {list}',
  moveTo: 'Move selection to {list}',
  moved: { one: '{count} item moved to {list}', other: '{count} items moved to {list}' },
  listHelp: 'Press Space to select, Shift and an arrow key to select a range, and Enter to move.',
  empty: 'None',
  removeItem: 'Remove {name}',
  added: '{name} added',
  removed: '{name} removed',
  useTyped: 'Use “{text}”',
  typeValue: 'Type a value and press Enter',
  keepTyping: 'Type to narrow the list',
});
