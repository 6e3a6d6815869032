import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { requireAdministeredObject } from '../../access/record-actions.js';
import { requestBytes, type ByteLimit } from '../../http/body.js';
import { route } from '../../http/route.js';
import { writeAs } from '../../identity/caller.js';
import { tooLarge } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { now } from '../../platform/text.js';
import { MEGABYTE } from '../../platform/units.js';
import { ObjectParams, QueryFlag } from '../schemas.js';
import { importJob } from './job.js';
import { previewImport } from './preview.js';
import { ImportOptions, ImportPreview, ReadingOptions, RecordImport } from './schemas.js';
import { readImport, uploadKey } from './status.js';

const limitOf = (megabytes: number): ByteLimit => ({
  bytes: megabytes * MEGABYTE,
  error: () => tooLarge('body_too_large', `The file is larger than the limit of ${megabytes} MB.`),
});

const [PREVIEW_LIMIT, IMPORT_LIMIT] = [limitOf(1), limitOf(1024)];

const NOT_BEGUN = {
  status: 'Pending',
  processed: 0,
  created: 0,
  updated: 0,
  problems: '[]',
  skipped_columns: '[]',
} as const;

export const importRoutes = [
  route('POST /objects/{name}/imports/preview', {
    summary: 'Read a CSV file as an import would, and change nothing',
    params: ObjectParams,
    query: ReadingOptions.extend({ partial: QueryFlag.describe("The body is a file's start.") }),
    consumes: 'text/csv',
    response: ImportPreview,
    effect: 'read',
    async handle({ caller, params, query, context }) {
      const object = requireAdministeredObject(caller, params.name);
      return previewImport(object, await buffer(requestBytes(context, PREVIEW_LIMIT)), query);
    },
  }),

  route('POST /objects/{name}/imports', {
    summary: 'Queue the import of a CSV file, which applies whole or not at all',
    params: ObjectParams,
    query: ImportOptions,
    consumes: 'text/csv',
    response: RecordImport,
    status: 202,
    async handle({ caller, params, query: options, context }, services) {
      const object = requireAdministeredObject(caller, params.name).name;
      const id = newId();
      await services.blobs.put(uploadKey(id), requestBytes(context, IMPORT_LIMIT));
      return writeAs(services, caller, async (trx, caller) => {
        const { actorId, credentials } = caller;
        const row = { id, object, author_id: actorId, created_at: now(), ...NOT_BEGUN };
        await trx.insertInto('record_imports').values(row).execute();
        await services.jobs.enqueue(trx, importJob, { id, object, credentials, options });
        return readImport(trx, caller, id);
      });
    },
  }),

  route('GET /record-imports/{id}', {
    summary: 'Follow an import',
    params: z.object({ id: z.string() }),
    response: RecordImport,
    handle: ({ caller, params }, { db }) => readImport(db, caller, params.id),
  }),
];
