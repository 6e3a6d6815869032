import { ApiError } from '../../components/client/api-error.js';
import { ReadError } from '../readers/read-error.js';

/** What a pipeline can tell apart. docs/pipeline.md lists them. */
export const EXIT = {
  ok: 0,
  /** The input is at fault: a file, a row, or a deployment that failed. */
  failed: 1,
  usage: 2,
  /** The server cannot be reached, or does not accept the token. The input may be sound. */
  server: 3,
  /** All is valid, but `--fail-on` found what it looks for. */
  stopped: 4,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The outcome of a command, for people and for programs. */
export interface Report {
  exitCode: ExitCode;
  /** Printed with `--json`, after `success`. */
  json: object;
  lines: string[];
}

/** The command was called wrongly. */
export class UsageError extends Error {}

function failure(exitCode: ExitCode, code: string, message: string, details = {}): Report {
  return { exitCode, json: { error: { code, message, ...details } }, lines: [message] };
}

/** The report for an error that a user can act on. Any other is a defect, and is thrown on. */
export function reportError(error: unknown): Report {
  if (error instanceof UsageError) return failure(EXIT.usage, 'usage', error.message);
  if (error instanceof ReadError) {
    return failure(EXIT.failed, 'unreadable_file', error.message, error.place);
  }
  if (error instanceof ApiError) {
    const aboutInput = [400, 409, 413, 422].includes(error.status);
    const hint = { 0: ' Is it running, and is --url right?', 401: ' Check --token.' }[error.status];
    return failure(
      aboutInput ? EXIT.failed : EXIT.server,
      error.code,
      error.message + (hint ?? ''),
    );
  }
  if (error instanceof Error && 'syscall' in error) {
    return failure(EXIT.failed, 'file_system', error.message);
  }
  throw error;
}

/** The last line of an import, such as `Users: 2 created, 0 updated, 1 unchanged.` */
export function changeSummary(
  subject: string,
  counts: { created: number; updated: number; unchanged: number; refused?: number },
  dryRun: boolean,
): string {
  const parts = (['created', 'updated', 'unchanged', 'refused'] as const)
    .filter((change) => change !== 'refused' || counts.refused)
    .map((change) => `${counts[change]?.toLocaleString('en')} ${change}`);
  return `${subject}: ${parts.join(', ')}.${dryRun ? ' This was a dry run: nothing was changed.' : ''}`;
}
