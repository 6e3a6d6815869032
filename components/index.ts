// Every public element at once: the entry of /elements/fileward.iife.js.
export * from './files/fileward-files.js';
export * from './pages/fileward-page.js';
export * from './records/fileward-record-visibility.js';
export * from './wizard/fileward-config-wizard.js';
