// The entry of /elements/fileward.js: the file list at once, and the other elements when used.
import './files/fileward-files.js';
import { loadOnDemand } from './ui/load-on-demand.js';

loadOnDemand({
  'fileward-config-wizard': () => import('./wizard/fileward-config-wizard.js'),
  'fileward-record-visibility': () => import('./records/fileward-record-visibility.js'),
  'fileward-page': () => import('./pages/fileward-page.js'),
});
