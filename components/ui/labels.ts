import { defineLabels } from '../client/catalog.js';

/** Texts that any feature may use. */
export const common = defineLabels('common', {
  add: 'Add',
  back: 'Back',
  cancel: 'Cancel',
  close: 'Close',
  delete: 'Delete',
  done: 'Done',
  edit: 'Edit',
  next: 'Next',
  ok: 'OK',
  remove: 'Remove',
  retry: 'Try Again',
  save: 'Save',
  search: 'Search',
  undo: 'Undo',
  loading: 'Loading…',
  noMatches: 'No matches',
  notifications: 'Notifications',
  networkError: 'The server cannot be reached. Check your connection and try again.',
  sessionExpired: 'Your session is no longer valid. Reload the page or sign in again.',
  unexpectedError: 'Something went wrong. Try again.',
});
