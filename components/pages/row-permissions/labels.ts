import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('rowPermissions', {
  rowPermission: 'Row Permission',
  object: 'Object',
  group: 'Group',
  groupHelp: 'A user in several groups gets the rows of all of them.',
  filter: 'Rows that the group gets',
  counts: 'Rows of {object} for each group',
  members: 'Members',
  rows: 'Rows',
  rowsOf: '{rows} of {total}',
  range: '{least} to {most}',
  sampled: 'among some members',
  byDefault: 'by default',
  dependsOnUser: 'Depends on the user',
  incomplete: 'Finish each condition to see how many rows the group gets.',
  noGroups: 'There are no groups yet.',
  defaultAll:
    'Users in no group with a row permission get every row. To change that, edit the object.',
  defaultNone: 'Users in no group with a row permission get no rows.',
  uncounted: {
    one: '{count} more row is not counted, because app access or record visibility hides it from you.',
    other:
      '{count} more rows are not counted, because app access or record visibility hides them from you.',
  },
});
