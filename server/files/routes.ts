import { z } from 'zod';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { changeMany } from './bulk.js';
import { describeFile, requireFile } from './describe.js';
import { editDetails } from './details.js';
import { setCategory, setPrivate } from './restrictions.js';
import {
  BulkRequest,
  BulkResult,
  DetailChanges,
  FileInfo,
  FileParams,
  RestrictedFile,
} from './schemas.js';
import { restoreFile, trashFile } from './trash.js';

export const fileRoutes = [
  route('GET /files/{id}', {
    summary: 'Describe a file',
    params: FileParams,
    response: FileInfo,
    handle: async ({ caller, params }, { db }) =>
      describeFile(caller, await requireFile(db, caller, params.id)),
  }),

  route('PATCH /files/{id}', {
    summary: "Change a file's name, title or description",
    params: FileParams,
    body: DetailChanges,
    response: FileInfo,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) => editDetails(trx, caller, params.id, body)),
  }),

  route('PUT /files/{id}/category', {
    summary: "Set or clear a file's category",
    params: FileParams,
    body: z.object({ category: z.string().nullable() }),
    response: RestrictedFile,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) =>
        setCategory(trx, caller, params.id, body.category),
      ),
  }),

  route('PUT /files/{id}/private', {
    summary: 'Mark a file private, or remove the flag',
    params: FileParams,
    body: z.object({ private: z.boolean() }),
    response: RestrictedFile,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) => setPrivate(trx, caller, params.id, body.private)),
  }),

  route('DELETE /files/{id}', {
    summary: 'Move a file to the trash',
    params: FileParams,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => trashFile(trx, caller, params.id)),
  }),

  route('POST /files/{id}/restore', {
    summary: 'Take a file out of the trash',
    params: FileParams,
    response: FileInfo,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => restoreFile(trx, caller, params.id)),
  }),

  route('POST /files/bulk', {
    summary: 'Delete, restore or categorise many files, each checked by itself',
    body: BulkRequest,
    response: BulkResult,
    handle: ({ caller, body }, services) =>
      writeAs(services, caller, (trx, caller) => changeMany(trx, caller, body)),
  }),
];
