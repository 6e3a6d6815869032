import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Config, Environment } from '../config.js';
import { StartupError } from '../errors.js';
import { FolderStore } from './folder-store.js';
import type { S3Settings } from './s3-client.js';
import type { BlobStore } from './store.js';

/** Keys come from the URL or the usual variables, and are never looked for anywhere else. */
export function s3Settings(url: URL, env: Environment): S3Settings {
  const region = url.searchParams.get('region') || env.AWS_REGION || 'us-east-1';
  const endpoint = url.searchParams.get('endpoint')?.replace(/\/+$/, '');
  const accessKeyId = decodeURIComponent(url.username) || env.AWS_ACCESS_KEY_ID;
  const secretAccessKey = decodeURIComponent(url.password) || env.AWS_SECRET_ACCESS_KEY;
  if (!accessKeyId || !secretAccessKey) {
    throw new StartupError(
      'An s3:// blob store needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.',
    );
  }
  if (!url.host || (endpoint && !/^https?:\/\/./.test(endpoint))) {
    throw new StartupError(
      'Write an S3 store as s3://BUCKET/PREFIX?region=…&endpoint=https://HOST.',
    );
  }
  const bucketUrl = endpoint
    ? `${endpoint}/${url.host}/`
    : `https://${url.host}.s3.${region}.amazonaws.com/`;
  const sessionToken = url.username ? undefined : env.AWS_SESSION_TOKEN;
  return { bucketUrl, region, accessKeyId, secretAccessKey, sessionToken };
}

export async function openBlobStore({ dataDir, env }: Config): Promise<BlobStore> {
  const location = env.FILEWARD_BLOB_URL || join(dataDir, 'blobs');
  if (isAbsolute(location)) return new FolderStore(location);
  const url = URL.parse(location);
  if (url?.protocol === 'file:' && !url.host) return new FolderStore(fileURLToPath(url));
  if (url?.protocol !== 's3:') {
    throw new StartupError(
      'FILEWARD_BLOB_URL must be s3://BUCKET, file:///FOLDER or an absolute path.',
    );
  }
  const [{ S3Client }, { S3Store }] = await Promise.all([
    import('./s3-client.js'),
    import('./s3-store.js'),
  ]);
  const prefix = decodeURIComponent(url.pathname).replace(/^\/+|\/+$/g, '');
  return new S3Store(new S3Client(s3Settings(url, env)), prefix && `${prefix}/`);
}
