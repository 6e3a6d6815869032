import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('visibility', {
  title: 'Visibility',
  open: 'Not restricted',
  openHelp: 'Everyone with access to these records can see this one.',
  restricted: 'Restricted',
  onlyTeams: 'Visible only to these teams:',
  onlyRoles: 'Visible only to these roles:',
  onlyUsers: 'Visible only to these users:',
  onlyField: 'Visible only to users whose {field} is:',
  teams: 'Teams',
  roles: 'Roles',
  users: 'Users',
  checked: 'Checked',
  unchecked: 'Not checked',
  notSetUp: 'Visibility is not set up for this kind of record.',
  notAvailable: 'This record does not exist, or you don’t have access to it.',
  noAccess: 'You don’t have access to Fileward.',
  noRecordId: 'No record is given. Set the record-id attribute.',
  change: 'Change Settings',
  dialogHeading: 'Visibility Settings',
  dialogHelp:
    'Only users who match will see this record and its files. Leave it empty to remove the restriction.',
  search: 'Search…',
  typeValue: 'Type a value and press Enter',
  shutsYouOut: 'You will lose access to this record',
  shutsYouOutHelp:
    'You match none of these values, so the record and its files will disappear for you, and you will not be able to undo this yourself.',
  shutsEveryoneOut: 'Nobody matches these values',
  shutsEveryoneOutHelp:
    'The record and its files will disappear for everyone without Global View. Only a user with both Global View and Control Visibility can undo this.',
  saveAnyway: 'Save Anyway',
  saved: 'Visibility was changed.',
  savedAndHidden: 'Visibility was changed. You can no longer see this record.',
});
