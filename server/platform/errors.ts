export type ErrorStatus =
  400 | 401 | 403 | 404 | 409 | 412 | 413 | 415 | 416 | 422 | 429 | 503 | 507;

/** A failure that the caller is told about. Its `code` is stable and listed in docs/api.md. */
export class ApiError extends Error {
  constructor(
    readonly status: ErrorStatus,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
    /** Sent beside `code` and `message`. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

const errorWith =
  (status: ErrorStatus) =>
  (code: string, message: string): ApiError =>
    new ApiError(status, code, message);

export const malformed = errorWith(400);
export const unauthenticated = errorWith(401);
export const forbidden = errorWith(403);
export const conflict = errorWith(409);
export const tooLarge = errorWith(413);
export const refused = errorWith(422);

/** Takes the kind of thing and nothing else, so that hidden and missing read the same. */
export function notFound(kind: string): ApiError {
  return new ApiError(404, 'not_found', `There is no such ${kind}.`);
}

/** A mistake in how Fileward was started, printed without a stack trace. */
export class StartupError extends Error {}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
