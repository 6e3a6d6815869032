// One chunk, which the list loads when the user first chooses an action.
export { editDetails, viewDetails } from '../dialogs/details.js';
export { attachFromLibrary, showTrash } from '../dialogs/file-shelf.js';
export { managePublicLinks } from '../dialogs/public-links.js';
export { showVersions } from '../dialogs/versions.js';
export { categorizeSelected, deleteSelected, downloadSelected } from './bulk.js';
export { download, downloadArchive } from './download.js';
export { moveToTrash, removeFromRecord } from './remove.js';
export { chooseCategory, clearCategory, setPrivate, whoCanSee } from './restrict.js';
