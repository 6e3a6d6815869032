import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('pager', {
  previous: 'Previous Page',
  next: 'Next Page',
  range: '{first}–{last}',
  rangeOfTotal: '{first}–{last} of {total}',
});
