import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';

/** A bucket on a real store, for the tests to use in place of the stand-in. */
export const REAL_S3_URL = process.env.FILEWARD_TEST_S3_URL;

/** An empty place for blobs, whose `url` is its `FILEWARD_BLOB_URL`. */
export async function startS3() {
  if (!REAL_S3_URL) return startStandIn();
  const url = new URL(REAL_S3_URL);
  url.pathname = `/test-${randomUUID()}`;
  return { url: url.href, async stop() {} };
}

async function startStandIn() {
  const directory = await mkdtemp(join(tmpdir(), 'fileward-s3-'));
  const configureBuckets = [{ name: 'fileward' }];
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    configureBuckets,
  });
  const { port } = await server.run();
  return {
    url: `s3://S3RVER:S3RVER@fileward/live?endpoint=http://127.0.0.1:${port}`,
    async stop() {
      server.httpServer.closeAllConnections();
      await server.close();
      await rm(directory, { recursive: true, force: true });
    },
  };
}
