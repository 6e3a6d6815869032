import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('setupEditor', {
  new: 'New',
  newRecord: 'New {type}',
  editRecord: 'Edit {name}',
  label: 'Label',
  apiName: 'API Name',
  apiNameHelp: 'Up to 40 letters, digits and underscores. It cannot be changed later.',
  reviewChanges: 'Review Changes',
  nameTaken: 'The API name {name} is in use. Choose another.',
  changedMeanwhile:
    'Someone else changed this while you were editing. If you go on, your version replaces theirs.',
  item: 'Item {number}',
  removeItem: 'Remove {name}',
  searchList: 'Search this list',
  recordCount: { one: '{count} item', other: '{count} items' },
  noRecords: 'Nothing here yet',
  noRecordsHelp: 'Choose New to add the first one.',
  shipped: 'Standard',
  expandAll: 'Expand All',
  collapseAll: 'Collapse All',
});
