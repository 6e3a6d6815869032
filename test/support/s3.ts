import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';

/** An S3 stand-in on loopback. `url` is its `FILEWARD_BLOB_URL`. */
export async function startS3() {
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
