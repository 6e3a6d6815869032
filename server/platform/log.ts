import { pino, type Logger } from 'pino';
import type { Config } from './config.js';

export type { Logger };

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export function createLogger({ env }: Config): Logger {
  return pino({ level: env.FILEWARD_LOG_LEVEL || 'info' }, process.stderr);
}
