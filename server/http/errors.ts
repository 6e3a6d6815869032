import { ApiError, errorCode } from '../platform/errors.js';
import type { Logger } from '../platform/log.js';

const OUT_OF_SPACE = /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|53100)$/;

/** Socket and disk errors, and PostgreSQL's classes for a lost connection, overload and shutdown. */
const UNREACHABLE =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|STORE_UNAVAILABLE|SQLITE_IOERR\w*|08\w{3}|53300|57P0\d)$/;
const CONNECTION_LOST =
  /^Connection terminated|connection error and is not queryable|timeout exceeded/;

/** What the caller is told about a fault that is not theirs; undefined for one that is a bug. */
function explainFault(error: Error): ApiError | undefined {
  const code = errorCode(error) ?? '';
  if (OUT_OF_SPACE.test(code)) {
    return new ApiError(507, 'storage_full', 'The server is out of space. Nothing was stored.');
  }
  if (UNREACHABLE.test(code) || CONNECTION_LOST.test(error.message)) {
    const message = 'The server cannot reach its storage. Try again shortly.';
    return new ApiError(503, 'unavailable', message, { 'Retry-After': '1' });
  }
  return undefined;
}

export function errorResponse(error: Error, log: Logger): Response {
  if (!(error instanceof ApiError)) log.error({ err: error }, 'A request failed');
  const known = error instanceof ApiError ? error : explainFault(error);
  const { status = 500, code = 'internal', headers, details } = known ?? {};
  const message = known?.message ?? "Something went wrong. The cause is in the server's log.";
  return new Response(JSON.stringify({ error: { code, message, ...details } }), {
    status,
    headers: {
      'Content-Type': 'application/json',
      ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
      ...headers,
    },
  });
}
