import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('pageScreens', {
  pages: 'Pages',
  pagesHelp: 'Dashboards and other pages, showing the rows that you may see.',
  allPages: 'All Pages',
  noPages: 'There are no pages yet',
  noPagesHelp: 'A builder creates pages in staging, and publishes them.',
  newPage: 'New Page',
  editPage: 'Edit Page',
  editInStaging: 'Edit in Staging',
  stagingOnly: 'Pages are edited in staging',
  stagingOnlyHelp: 'Nothing reaches production until you publish it.',
  rowPermissions: 'Row Permissions',
  rowPermissionsHelp: 'Which rows of an object each group gets, in every list, report and page.',
});
