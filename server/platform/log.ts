import { pino, type Logger } from 'pino';
import type { Config } from './config.js';
import { errorCode, StartupError } from './errors.js';

export type { Logger };

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** Only these parts: a driver's error also carries the values of the row that it failed on. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  return { type: error.name, code: errorCode(error), stack: error.stack };
}

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export function createLogger({ env, demo }: Config): Logger {
  const level = env.FILEWARD_LOG_LEVEL || (demo ? 'warn' : 'info');
  if (!LEVELS.includes(level)) {
    throw new StartupError(`FILEWARD_LOG_LEVEL must be one of ${LEVELS.join(', ')}.`);
  }
  return pino(
    {
      level,
      serializers: { err: describeError },
      formatters: { level: (label) => ({ level: label }) },
      timestamp: pino.stdTimeFunctions.isoTime,
    },
    process.stderr,
  );
}
