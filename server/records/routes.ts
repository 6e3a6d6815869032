import { z } from 'zod';
import { sendCsv } from '../http/csv.js';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { PageQuery } from '../platform/paging.js';
import { listApps } from './catalog.js';
import { readRecord } from './describe.js';
import { exportRecords } from './export.js';
import { readHistory } from './history.js';
import { listRecords } from './list.js';
import {
  AppInfo,
  GivenFields,
  HeldRecord,
  HistoryPage,
  ObjectParams,
  QueryFlag,
  RecordList,
  RecordParams,
  RecordSelection,
} from './schemas.js';
import { syncRecord } from './sync.js';
import { createRecord, deleteRecord, restoreRecord, updateRecord } from './write.js';

const FieldsBody = z.object({ fields: GivenFields });

export const recordRoutes = [
  route('GET /apps', {
    summary: "List the caller's apps and their objects",
    response: z.object({ apps: z.array(AppInfo) }),
    handle: ({ caller }) => ({ apps: listApps(caller) }),
  }),

  route('GET /objects/{name}/records', {
    summary: "List an object's records, newest first unless sorted",
    params: ObjectParams,
    query: RecordSelection.extend(PageQuery.shape),
    response: RecordList,
    handle: ({ caller, params, query }, services) =>
      listRecords(services, caller, params.name, query),
  }),

  route('GET /objects/{name}/records.csv', {
    summary: 'Export the records of a list',
    params: ObjectParams,
    query: RecordSelection,
    produces: 'text/csv',
    async handle({ caller, params, query, context }, services) {
      const { header, rows } = await exportRecords(services, caller, params.name, query);
      return sendCsv(context, `${params.name}.csv`, header, rows);
    },
  }),

  route('POST /objects/{name}/records', {
    summary: 'Create a record',
    params: ObjectParams,
    body: FieldsBody,
    response: HeldRecord,
    status: 201,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) =>
        createRecord(trx, caller, params.name, body.fields),
      ),
  }),

  route('PUT /records/{id}', {
    summary: 'Sync a record from another system: 201 if it is new, 200 if it was replaced',
    params: RecordParams,
    query: z.object({ adoptFiles: QueryFlag }),
    body: FieldsBody.extend({ object: z.string(), adoptFiles: z.boolean().optional() }),
    response: z.object({ id: z.string() }),
    async handle({ caller, params: { id }, query, body }, services) {
      const { created } = await writeAs(services, caller, (trx, caller) =>
        syncRecord(trx, caller, id, { ...query, ...body }),
      );
      return Response.json({ id }, { status: created ? 201 : 200 });
    },
  }),

  route('GET /records/{id}', {
    summary: 'Read a held record',
    params: RecordParams,
    response: HeldRecord,
    handle: ({ caller, params }, { db }) => readRecord(db, caller, params.id),
  }),

  route('PATCH /records/{id}', {
    summary: 'Change fields of a record. Those left out keep their values',
    params: RecordParams,
    body: FieldsBody,
    response: HeldRecord,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) => updateRecord(trx, caller, params.id, body.fields)),
  }),

  route('DELETE /records/{id}', {
    summary: 'Delete a record. It can be restored',
    params: RecordParams,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => deleteRecord(trx, caller, params.id)),
  }),

  route('POST /records/{id}/restore', {
    summary: 'Restore a deleted record',
    params: RecordParams,
    response: HeldRecord,
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => restoreRecord(trx, caller, params.id)),
  }),

  route('GET /records/{id}/history', {
    summary: "Read a record's field history, newest first",
    params: RecordParams,
    query: PageQuery,
    response: HistoryPage,
    handle: ({ caller, params, query }, { db }) => readHistory(db, caller, params.id, query),
  }),
];
