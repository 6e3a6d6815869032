import { AwsV4Signer } from 'aws4fetch';
import { XMLParser } from 'fast-xml-parser';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const ATTEMPTS = 5;
const FIRST_RETRY_MS = 100;
const TRANSIENT_CODES = ['InternalError', 'SlowDown', 'RequestTimeout', 'ServiceUnavailable'];

const parser = new XMLParser({
  parseTagValue: false,
  isArray: (name) => name === 'Contents',
});

export interface S3Settings {
  /** The bucket's URL, ending in a slash. */
  bucketUrl: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

export interface S3Request {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  key?: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  body?: Buffer<ArrayBuffer>;
}

export class S3Error extends Error {
  /** Marks what may pass by itself, which a caller is told as 503. */
  readonly code?: 'STORE_UNAVAILABLE';

  constructor(
    readonly s3Code: string,
    detail: string,
    transient: boolean,
  ) {
    super(`The blob store answered ${s3Code}: ${detail}`);
    if (transient) this.code = 'STORE_UNAVAILABLE';
  }
}

function errorIn(text: string, status: number): S3Error {
  const { Code = `HTTP ${status}`, Message = '' } = parser.parse(text).Error ?? {};
  return new S3Error(
    Code,
    Message,
    status >= 500 || status === 429 || TRANSIENT_CODES.includes(Code),
  );
}

async function withRetries<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (cause) {
      const error = cause instanceof S3Error ? cause : new S3Error('nothing', String(cause), true);
      if (!error.code || tries === ATTEMPTS) throw error;
      await sleep(Math.random() * FIRST_RETRY_MS * 2 ** tries);
    }
  }
}

/** Signs, sends and retries requests to one bucket. Every request that it makes is safe to repeat. */
export class S3Client {
  readonly #signingKeys = new Map<string, ArrayBuffer>();

  constructor(private readonly settings: S3Settings) {}

  async sign(request: S3Request, datetime?: string): Promise<{ url: URL; headers: Headers }> {
    const { bucketUrl, ...credentials } = this.settings;
    const { method, key = '', query = {}, body } = request;
    const url = new URL(bucketUrl + key.split('/').map(encodeURIComponent).join('/'));
    url.search = Object.entries(query)
      .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
      .join('&');
    // With the hash signed, the store refuses bytes that were damaged on the way.
    const hash = createHash('sha256')
      .update(body ?? '')
      .digest('hex');
    const headers = { ...request.headers, 'X-Amz-Content-Sha256': hash };
    const options = { service: 's3', allHeaders: true, cache: this.#signingKeys, datetime };
    return new AwsV4Signer({ ...credentials, ...options, method, url: url.href, headers }).sign();
  }

  /** The response to a request that succeeded, with its body unread. */
  send(request: S3Request): Promise<Response> {
    return withRetries(() => this.#attempt(request));
  }

  /** The element `root` of an XML answer. S3 may send 200 and then an error, or break off. */
  sendForXml<Result>(request: S3Request, root: string): Promise<Result> {
    return withRetries(async () => {
      const text = await (await this.#attempt(request)).text();
      if (text.includes('<Error')) throw errorIn(text, 200);
      if (!text.includes(`</${root}>`)) throw new S3Error('in part', `no whole ${root}`, true);
      return parser.parse(text)[root];
    });
  }

  async #attempt(request: S3Request): Promise<Response> {
    const { url, headers } = await this.sign(request);
    const { method, body } = request;
    const response = await fetch(url, { method, headers, body, redirect: 'manual' });
    if (!response.ok) throw errorIn(await response.text(), response.status);
    return response;
  }
}
