#!/usr/bin/env node
import { StartupError } from '../platform/errors.js';
import { createProgram } from './program.js';

try {
  await createProgram().parseAsync();
} catch (error) {
  // A system error names its cause and its path; only a bug needs its stack.
  const isExplained =
    error instanceof StartupError || (error instanceof Error && 'syscall' in error);
  console.error(isExplained ? `fileward: ${error.message}` : error);
  process.exitCode = 1;
}
