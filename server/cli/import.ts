import { Command } from 'commander';
import { importRolesCommand, importUsersCommand } from './import-directory.js';
import { importFilesCommand } from './import-files.js';
import { importRecordsCommand } from './import-records.js';

export function importCommand(): Command {
  return new Command('import')
    .description('Bring in roles, users, records and files')
    .addCommand(importRolesCommand())
    .addCommand(importUsersCommand())
    .addCommand(importRecordsCommand())
    .addCommand(importFilesCommand());
}
