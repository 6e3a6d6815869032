import type { CoreTables } from './migrations/001-core.js';
import type { FileTables } from './migrations/002-files.js';
import type { RecordTables } from './migrations/003-records.js';
import type { FileServiceTables } from './migrations/004-file-services.js';
import type { ImportTables } from './migrations/005-imports.js';
import type { SearchAndTransferTables } from './migrations/006-search-and-transfers.js';
import type { RevisionTables } from './migrations/007-revisions.js';

/**
 * Each table's row type stands beside the migration that creates it. Times are ISO 8601 text in
 * UTC, flags are 0 or 1, and JSON is text.
 */
export interface Tables
  extends
    CoreTables,
    FileTables,
    RecordTables,
    FileServiceTables,
    ImportTables,
    SearchAndTransferTables,
    RevisionTables {}
