import { defineLabels } from '../client/catalog.js';

/** The page that a public link opens. The server renders it, so that it needs no script. */
export const labels = defineLabels('publicLink', {
  shared: 'A file has been shared with you',
  download: 'Download',
  expires: 'This link works until {date}.',
  protected: 'This file needs a password',
  protectedHelp: 'Whoever sent you the link can tell you the password.',
  password: 'Password',
  unlock: 'Continue',
  wrongPassword: 'The password is not right.',
  tooManyGuesses: 'Too many wrong passwords. Try again {when}.',
  gone: 'This link does not work',
  goneHelp: 'It may have expired or been withdrawn. Ask whoever sent it for a new one.',
});
