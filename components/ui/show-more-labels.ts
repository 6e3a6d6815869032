import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('showMore', {
  showMore: 'Show More',
  shown: '{shown} of {total}',
});
