import type { Context } from 'hono';
import { buffer } from 'node:stream/consumers';
import { ApiError, malformed, tooLarge } from '../platform/errors.js';
import { measureJson } from '../platform/json-extent.js';
import { counted, holdsUnstorableText } from '../platform/text.js';
import { MEGABYTE } from '../platform/units.js';
import { directBindings } from './bindings.js';

const MAX_JSON_BYTES = MEGABYTE;
const MAX_JSON_DEPTH = 256;
const MAX_JSON_VALUES = 1_000_000;

export interface ByteLimit {
  bytes: number;
  /** The 413 to answer with. */
  error(): ApiError;
}

function sourceOf(context: Context): AsyncIterable<Uint8Array> | Uint8Array[] {
  // Left open on a refusal, or the client would see a reset instead of the answer.
  const direct = directBindings(context)?.incoming.iterator({ destroyOnReturn: false });
  return direct ?? (context.req.raw.body as AsyncIterable<Uint8Array> | null) ?? [];
}

async function* countedBytes(context: Context, limit?: ByteLimit): AsyncGenerator<Uint8Array> {
  let received = 0;
  try {
    for await (const chunk of sourceOf(context)) {
      received += chunk.length;
      if (limit && received > limit.bytes) throw limit.error();
      yield chunk;
    }
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw malformed('incomplete_body', 'The connection ended before the whole body had arrived.');
  }
}

/** The request's body as a stream. One that declares itself too large is refused unread. */
export function requestBytes(context: Context, limit?: ByteLimit): AsyncIterable<Uint8Array> {
  if (limit && Number(context.req.header('Content-Length')) > limit.bytes) throw limit.error();
  return countedBytes(context, limit);
}

function orInvalidJson<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw malformed('invalid_json', `The body is not valid JSON: ${(error as Error).message}`);
  }
}

function parseJson(bytes: Uint8Array): unknown {
  const text = orInvalidJson(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  const { tooDeepAt, values } = measureJson(text, MAX_JSON_DEPTH);
  if (tooDeepAt !== undefined) {
    throw malformed('invalid_json', `The body nests deeper than ${MAX_JSON_DEPTH} levels.`);
  }
  if (values > MAX_JSON_VALUES) {
    throw tooLarge('body_too_large', `The body holds over ${counted(MAX_JSON_VALUES, 'value')}.`);
  }
  return orInvalidJson(() => JSON.parse(text));
}

/** An empty body reads as `{}`, which suits a route whose fields are all optional. */
export async function readJson(context: Context, maxBytes = MAX_JSON_BYTES): Promise<unknown> {
  const error = (): ApiError =>
    tooLarge('body_too_large', `The body is larger than the limit of ${maxBytes / MEGABYTE} MB.`);
  const bytes = await buffer(requestBytes(context, { bytes: maxBytes, error }));
  const value = bytes.length > 0 ? parseJson(bytes) : {};
  if (holdsUnstorableText(value)) {
    throw malformed('invalid_json', 'The body holds a NUL control character or a broken one.');
  }
  return value;
}
