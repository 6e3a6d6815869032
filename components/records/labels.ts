import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('records', {
  isolatedFiles: 'Isolated Files',
  standardFiles: 'Standard Files',
});
