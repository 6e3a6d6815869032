import type { Migration } from '../ddl.js';
import { core } from './001-core.js';
import { files } from './002-files.js';
import { records } from './003-records.js';
import { fileServices } from './004-file-services.js';
import { imports } from './005-imports.js';
import { searchAndTransfers } from './006-search-and-transfers.js';
import { revisions } from './007-revisions.js';

export const MIGRATIONS: readonly Migration[] = [
  core,
  files,
  records,
  fileServices,
  imports,
  searchAndTransfers,
  revisions,
];
