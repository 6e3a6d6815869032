import { z } from 'zod';
import { requireRecord } from '../access/records.js';
import { jsonResponse } from '../http/headers.js';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { linkFile, listLibrary, unlinkFile } from './library.js';
import { requireMigration, startMigration } from './migrations.js';
import { filesOverview } from './overview.js';
import { listAndRemember, recallList } from './recent-lists.js';
import {
  FileList,
  FilesOverview,
  LibraryQuery,
  ListQuery,
  Migration,
  ModeQuery,
  RecordFileList,
  RecordParams,
  TrashList,
  TrashQuery,
} from './schemas.js';
import { listTrash } from './trash.js';

const LinkParams = RecordParams.extend({ fileId: z.string() });

export const listRoutes = [
  route('GET /records/{id}/files', {
    summary: "List a record's files",
    params: RecordParams,
    query: ListQuery,
    response: RecordFileList,
    recall: (credentials, url, { db }) => recallList(db, credentials, url),
    async handle({ caller, params, query, context }, services) {
      const request = { recordId: params.id, query, url: context.req.url };
      return jsonResponse(context, await listAndRemember(services, caller, request));
    },
  }),

  route('GET /records/{id}/files-overview', {
    summary: "The upload limits, categories and settings that surround a record's list",
    params: RecordParams,
    query: ModeQuery,
    response: FilesOverview,
    handle: async ({ caller, params, query }, { db }) =>
      filesOverview(db, caller, await requireRecord(db, caller, params.id), query.mode),
  }),

  route('PUT /records/{id}/files/{fileId}', {
    summary: 'Link a file to a record',
    params: LinkParams,
    query: ModeQuery,
    handle: ({ caller, params: { id, fileId }, query: { mode } }, services) =>
      writeAs(services, caller, (trx, caller) =>
        linkFile(trx, caller, { fileId, recordId: id, mode }),
      ),
  }),

  route('DELETE /records/{id}/files/{fileId}', {
    summary: 'Remove a file from a record',
    params: LinkParams,
    query: ModeQuery,
    handle: ({ caller, params: { id, fileId }, query: { mode } }, services) =>
      writeAs(services, caller, (trx, caller) =>
        unlinkFile(trx, caller, { fileId, recordId: id, mode }),
      ),
  }),

  route('GET /library', {
    summary: "List the caller's own files that they may link to a record",
    query: LibraryQuery,
    response: FileList,
    handle: ({ caller, query }, { db }) => listLibrary(db, caller, query),
  }),

  route('GET /trash', {
    summary: 'List the files that the caller may restore, last deleted first',
    query: TrashQuery,
    response: TrashList,
    handle: ({ caller, query }, { db }) => listTrash(db, caller, query),
  }),

  route('POST /records/{id}/migrations', {
    summary: "Start moving a record's Standard files to its Isolated list",
    params: RecordParams,
    response: Migration,
    status: 202,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => startMigration(services, trx, caller, params.id)),
  }),

  route('GET /migrations/{id}', {
    summary: 'The progress of a migration that the caller started',
    params: z.object({ id: z.string() }),
    response: Migration,
    handle: ({ caller, params }, { db }) => requireMigration(db, caller, params.id),
  }),
];
