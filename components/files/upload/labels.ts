import { defineLabels } from '../../client/catalog.js';

export const labels = defineLabels('uploads', {
  uploads: 'Uploads',
  progress: '{done} of {count} uploaded',
  waiting: 'Waiting',
  sent: '{sent} of {size}',
  cancelled: 'Cancelled',
  cancel: 'Cancel uploading {name}',
  retry: 'Upload {name} again',
  dismiss: 'Dismiss {name}',
  cancelAll: 'Cancel All',
  retryAll: 'Retry All',
  dismissAll: 'Dismiss All',
  more: { other: 'and {count} more' },
  started: { one: 'Uploading {count} file', other: 'Uploading {count} files' },
  uploadedOne: '“{name}” was uploaded.',
  uploadedMany: { one: '{count} file was uploaded.', other: '{count} files were uploaded.' },
  failed: '“{name}” was not uploaded. {reason}',
  excluded: 'Files of type .{extension} are not allowed.',
  notAllowed: 'Only these types are allowed: {extensions}.',
  noneAllowed: 'No type of file is allowed here.',
  tooLarge: 'The file is larger than the limit of {limit}.',
});
