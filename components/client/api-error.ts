/** A request that the server refused, or that never reached it (status 0, code `network_error`). */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    /** Whatever else the server put beside `code` and `message`. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }

  /** Reads the server's error body. A proxy in between may have answered with anything else. */
  static fromBody(status: number, body: string): ApiError {
    try {
      const { code, message, ...details } = JSON.parse(body).error;
      if (typeof code === 'string') return new ApiError(status, code, String(message), details);
    } catch {
      // Not Fileward's answer: the status is all there is to report.
    }
    return new ApiError(status, 'unexpected_response', `Unexpected answer (HTTP ${status}).`);
  }

  static unreachable(server: string): ApiError {
    return new ApiError(0, 'network_error', `Cannot reach ${server || 'the server'}.`);
  }
}

/** Whether `error` is an {@link ApiError} with one of these statuses. */
export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}
