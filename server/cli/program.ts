import { Command } from 'commander';
import { packageVersion } from '../platform/package.js';
import { importCommand } from './import.js';
import { metadataCommand } from './metadata.js';
import { backupCommand, moveCommand, restoreCommand, verifyCommand } from './operations.js';
import { serveCommand } from './serve.js';
import { tokenCommand } from './token.js';

const COMMANDS = [
  serveCommand,
  tokenCommand,
  metadataCommand,
  importCommand,
  backupCommand,
  restoreCommand,
  verifyCommand,
  moveCommand,
];

export function createProgram(): Command {
  const program = new Command('fileward')
    .description('A Files list for any record page, where each user sees only what they may.')
    .version(packageVersion);
  for (const command of COMMANDS) program.addCommand(command());
  return program;
}
