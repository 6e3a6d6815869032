import { z } from 'zod';
import { requireRecord } from '../access/records.js';
import { audit } from '../audit/log.js';
import { requestBytes } from '../http/body.js';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { write } from '../platform/database/database.js';
import { ExternalId } from '../platform/ids.js';
import { requireVersion, sendContent } from './content.js';
import { describeFile, requireFile } from './describe.js';
import { listFiles } from './list.js';
import { withStoredBlob } from './receive.js';
import { setCategory, setPrivate } from './restrictions.js';
import { FileInfo, ListQuery, RecordFileList, RestrictedFile, UploadQuery } from './schemas.js';
import { admitUpload, commitUpload } from './upload.js';

const recordParams = z.object({ id: ExternalId });
const fileParams = z.object({ id: z.string() });

export const fileRoutes = [
  route('GET /records/{id}/files', {
    summary: "List a record's files",
    params: recordParams,
    query: ListQuery,
    response: RecordFileList,
    handle: async ({ caller, params, query }, { db }) =>
      listFiles(db, caller, await requireRecord(db, caller, params.id), query),
  }),

  route('POST /records/{id}/files', {
    summary: 'Upload a file to a record',
    params: recordParams,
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

  route('GET /files/{id}', {
    summary: 'Describe a file',
    params: fileParams,
    response: FileInfo,
    handle: async ({ caller, params }, { db }) =>
      describeFile(caller, await requireFile(db, caller, params.id)),
  }),

  route('GET /files/{id}/content', {
    summary: 'Download a file. Range and ETag work',
    params: fileParams,
    query: z.object({ version: z.coerce.number().pipe(z.int32()).optional() }),
    produces: 'application/octet-stream',
    async handle({ caller, params, query, context }, { db, blobs }) {
      const content = await requireVersion(db, caller, params.id, query.version);
      return sendContent(context, blobs, content, (range) =>
        write(db, (trx) =>
          audit(trx, caller.actorId, {
            action: 'file.downloaded',
            fileId: params.id,
            details: { version: content.version, range },
          }),
        ),
      );
    },
  }),

  route('PUT /files/{id}/category', {
    summary: "Set or clear a file's category",
    params: fileParams,
    body: z.object({ category: z.string().nullable() }),
    response: RestrictedFile,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) =>
        setCategory(trx, caller, params.id, body.category),
      ),
  }),

  route('PUT /files/{id}/private', {
    summary: 'Mark a file private, or remove the flag',
    params: fileParams,
    body: z.object({ private: z.boolean() }),
    response: RestrictedFile,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) => setPrivate(trx, caller, params.id, body.private)),
  }),
];
