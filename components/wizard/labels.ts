import { defineLabels } from '../client/catalog.js';

export const labels = defineLabels('wizard', {
  title: 'File Visibility Configuration',
  unauthorized: 'Unauthorized',
  unauthorizedHelp:
    'You need the Fileward_User and Manage_Categories permissions to configure file visibility. Ask an administrator for them.',
  manageCategories: 'Manage Document Categories',
  manageCategoriesHelp: 'Define types of documents, and choose which roles may see each of them.',
  privateDocuments: 'Private Documents',
  privateDocumentsHelp:
    'Learn how users keep a single file to themselves. There is nothing to set up.',

  privateMarkHeading: 'Marking a file private',
  privateMark:
    'Anyone who may edit a record can choose Mark as Private from the menu of a file in its Isolated list. That user becomes the owner of the private flag.',
  privateSeeHeading: 'Who sees a private file',
  privateSee:
    'Only the owner, and users with the View_Private_Documents permission. For everyone else, administrators included, the file is absent from lists, counts and searches, on every record.',
  privateRemoveHeading: 'Removing the flag',
  privateRemove:
    'The owner, or a user with View_Private_Documents, chooses Remove Private from the same menu.',
  privateCategoryHeading: 'Private files with a category',
  privateCategory:
    'Both restrictions apply. View_Private_Documents does not open a category, and Manage_Categories does not open a private file.',

  steps: 'Steps',
  typesStep: 'Document Types',
  rolesStep: 'Assign Roles',
  reviewStep: 'Review & Deploy',
  stepHeading: 'Step {number}: {title}',

  typesHelp: 'List the types of documents that only some roles may see.',
  noTypes: 'No document types yet',
  noTypesHelp: 'Files stay open to everyone who can see their record.',
  typeNumber: 'Document type {number}',
  name: 'Name',
  description: 'Description',
  addType: 'Add Document Type',
  removeType: 'Remove {name}',
  typeRemoved: '{name} removed',
  nameMissing: 'Enter a name.',
  nameTooLong: 'Use at most {limit} characters.',
  nameInvalid: 'Remove tabs and other control characters from the name.',
  duplicate: 'Another document type has this name.',
  nameTaken: 'A deployed category has this name, and its files still carry it. Choose another.',
  inactiveHeading: 'Inactive Categories',
  inactiveHelp: 'Their files keep the label, but are open to everyone who can see their record.',
  onceDeployed: 'Once deployed',
  reactivate: 'Reactivate',
  reactivateType: 'Reactivate {name}',

  rolesHelp:
    'Choose who may see each type. Users with the Manage_Categories permission see every type, whatever their role.',
  noRoles: 'This organization has no roles',
  noRolesHelp:
    'An administrator can add or import them in Setup. Until then, only users with Manage_Categories see files of these types.',
  availableRoles: 'Available Roles',
  permittedRoles: 'Permitted Roles',
  rolesFor: 'Roles for {name}',
  roleCount: { one: '{count} role', other: '{count} roles' },
  superiorsToo: 'Also visible to the roles above {roles}.',

  newType: 'New',
  changedType: 'Changed',
  reactivatedType: 'Reactivated',
  renamedFrom: 'Renamed from {name}. Its files follow.',
  visibleTo: 'Permitted roles: {roles}',
  noPermittedRoles: 'No role is permitted. Only users with Manage_Categories will see these files.',
  removedRoles: 'No longer permitted: {roles}',
  moreRoles: { one: '{count} more', other: '{count} more' },
  toDeactivate: 'Categories to Deactivate',
  opensFiles: {
    one: 'This opens {count} file to everyone who can see its record.',
    other: 'This opens {count} files to everyone who can see their record.',
  },
  fileCount: { one: '{count} file', other: '{count} files' },
  nothingToDeploy: 'There are no changes to deploy.',
  deploy: 'Deploy Configuration',
  deployed: 'Configuration deployed',
  deployedHelp: 'The rules apply from now on. Choose Set Category in a file’s menu to use them.',
  overtaken:
    'Someone else deployed while you were editing, so nothing was changed. Your edits now sit on top of theirs: review them and deploy again.',
  theirChanges: 'What they changed',
});
