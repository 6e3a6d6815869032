import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('audit', {
  help: 'Newest first. Names and values appear only for files and records that you can see.',
  exportCsv: 'Export CSV',
  filters: 'Filters',
  time: 'Time',
  user: 'User ID',
  action: 'Action',
  record: 'Record ID',
  file: 'File ID',
  from: 'From',
  to: 'To',
  subject: 'About',
  details: 'Details',
  recordSubject: 'Record {id}',
  fileSubject: 'File {id}',
  apply: 'Apply',
  clear: 'Clear',
  noEntries: 'No entries match',
});
