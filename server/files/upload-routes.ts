import { z } from 'zod';
import { requestBytes } from '../http/body.js';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { withStoredBlob } from './receive.js';
import {
  FileInfo,
  FileParams,
  RecordParams,
  UploadQuery,
  VersionInfo,
  VersionNumber,
} from './schemas.js';
import { admitUpload, commitUpload } from './upload.js';
import { admitVersion, commitVersion, listVersions, restoreVersion } from './versions.js';

export const uploadRoutes = [
  route('POST /records/{id}/files', {
    summary: 'Upload a file to a record',
    params: RecordParams,
    query: UploadQuery,
    consumes: 'application/octet-stream',
    response: FileInfo,
    status: 201,
    async handle({ caller, params, query, context }, services) {
      const upload = { ...query, recordId: params.id };
      const { limit } = await admitUpload(services.db, caller, upload);
      return withStoredBlob(services.blobs, requestBytes(context, limit), (blob) =>
        writeAs(services, caller, (trx, caller) => commitUpload(trx, caller, upload, blob)),
      );
    },
  }),

  route('GET /files/{id}/versions', {
    summary: "List a file's versions, newest first",
    params: FileParams,
    response: z.object({ versions: z.array(VersionInfo) }),
    handle: async ({ caller, params }, { db }) => ({
      versions: await listVersions(db, caller, params.id),
    }),
  }),

  route('POST /files/{id}/versions', {
    summary: 'Upload a new version',
    params: FileParams,
    query: z.object({
      name: z.string().optional().describe('By default the file keeps its name.'),
    }),
    consumes: 'application/octet-stream',
    response: FileInfo,
    status: 201,
    async handle({ caller, params, query, context }, services) {
      const version = { ...query, fileId: params.id };
      const { limit } = await admitVersion(services.db, caller, version);
      return withStoredBlob(services.blobs, requestBytes(context, limit), (blob) =>
        writeAs(services, caller, (trx, caller) => commitVersion(trx, caller, version, blob)),
      );
    },
  }),

  route('POST /files/{id}/versions/{version}/restore', {
    summary: 'Add a new version with the content and name of an old one',
    params: FileParams.extend({ version: VersionNumber }),
    response: FileInfo,
    status: 201,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) =>
        restoreVersion(trx, caller, params.id, params.version),
      ),
  }),
];
