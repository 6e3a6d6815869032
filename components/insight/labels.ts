import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('insight', {
  whoCanSee: 'Who Can See This',
  viewerCount: { one: '{count} user can see this.', other: '{count} users can see this.' },
  viewersCut: 'The first {count} are listed.',
  searchUsers: 'Search users',
  noRole: 'No role',
  assumesGrants:
    'This covers the users Fileward knows, and assumes that the host application grants them each of its records.',

  user: 'User',
  subjectKind: 'Ask About',
  file: 'File',
  record: 'Record',
  subjectHelp: 'Search by name, or paste the ID of one that you cannot see.',
  explainPrompt: 'Choose a file or a record',
  explainPromptHelp: 'You then see who can see it. Choose a user too, to learn why or why not.',
  canSee: '{name} can see this.',
  cannotSee: '{name} cannot see this.',
  passed: 'Passed',
  blocked: 'Blocked',
  rules: 'Rules: {names}',
  gateUser: 'Active user',
  gateApp: 'App access or the host’s grant',
  gateRows: 'Row permission',
  gateRecord: 'Record visibility',
  gatePrivate: 'Private flag',
  gateCategory: 'Category',

  startViewing: 'View as This User',
  viewAsNote:
    'You see the console as this user does, and can change nothing. Names and contents that you may not see yourself stay hidden. It is recorded in the audit log.',

  export: 'Export CSV',
  warnings: 'Warnings',
  noWarnings: 'No warnings. Every category is visible to someone, and every record can be reached.',
  category_unseen: {
    one: 'Nobody can see the category “{subject}”, which has {count} file.',
    other: 'Nobody can see the category “{subject}”, which has {count} files.',
  },
  inactive_rule: {
    one: '{count} file in “{subject}” is open, because the category has no active rule.',
    other: '{count} files in “{subject}” are open, because the category has no active rule.',
  },
  unreachable_records: {
    one: 'Nobody can reach {count} record of {subject}.',
    other: 'Nobody can reach {count} records of {subject}.',
  },
  matrix: 'Roles by Category',
  matrixNote: 'Users with Manage_Categories see every category, whatever their role.',
  role: 'Role',
  searchRoles: 'Search roles',
  fileCount: { one: '{count} file', other: '{count} files' },
  inactive: 'Inactive',
  visible: 'Visible',
  hidden: 'Hidden',
  noMatrix: 'There is nothing to review yet',
  noMatrixHelp: 'The matrix appears once there are roles and categories.',
});
