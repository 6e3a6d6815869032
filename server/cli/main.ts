#!/usr/bin/env node
import { Command } from 'commander';
import { StartupError } from '../platform/errors.js';
import { packageVersion } from '../platform/package.js';
import { importCommand } from './import.js';
import { metadataCommand } from './metadata.js';
import { backupCommand, moveCommand, restoreCommand, verifyCommand } from './operations.js';
import { serveCommand } from './serve.js';
import { tokenCommand } from './token.js';

const program = new Command('fileward')
  .description('A Files list for any record page, where each user sees only what they may.')
  .version(packageVersion);

const commands = [
  serveCommand,
  tokenCommand,
  metadataCommand,
  importCommand,
  backupCommand,
  restoreCommand,
  verifyCommand,
  moveCommand,
];
for (const command of commands) program.addCommand(command());

try {
  await program.parseAsync();
} catch (error) {
  // A system error names its cause and its path; only a bug needs its stack.
  const isExplained =
    error instanceof StartupError || (error instanceof Error && 'syscall' in error);
  console.error(isExplained ? `fileward: ${error.message}` : error);
  process.exitCode = 1;
}
