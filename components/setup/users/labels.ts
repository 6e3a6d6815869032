import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('setupUsers', {
  newUser: 'New User',
  searchUsers: 'Search users',
  name: 'Name',
  id: 'User ID',
  idHelp: 'The subject (sub) of the user’s tokens.',
  idTaken: 'A user with the ID {id} exists already.',
  changedMeanwhile:
    'Someone else changed this user while you were editing. Cancel, and open the user again.',
  activeHelp: 'An inactive user is refused, whatever their token says.',
  groups: 'Groups',
  permissionSets: 'Permission Sets',
  noBaseAccess: 'Without the Fileward_User permission, this user can use nothing.',
  noAccess: 'No access',
  userFields: 'User Fields',
  notSet: 'Not set',
  yes: 'Yes',
  no: 'No',
  fromToken: 'From tokens',
  fromTokenNote:
    'Fileward knows this user only from tokens. Saving adds them to the directory. A claim in a token still wins over what you save.',
  readsEveryRow: 'Can read every row',
  lockoutHeading: 'Remove your own access?',
  lockoutMessage:
    'You will no longer be able to open Setup. Only another administrator can undo this.',
  saved: '{name} was saved.',
  actions: 'Actions',
  viewAs: 'View As',
  viewAsUser: 'View as {name}',
});
