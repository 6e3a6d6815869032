import { write } from '../../../server/platform/database/database.js';
import { issueCode } from '../../../server/identity/sign-in-codes.js';
import { ok, record } from '../../support/server.js';
import { HOST_RECORD, PATIENTS_CSV, type World } from './world.js';

export interface Request {
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  headers?: Record<string, string>;
  /** Text and bytes go as they are, anything else as JSON. */
  body?: unknown;
}

/** The routes that cannot succeed here, and why. Each still gets generated requests. */
export const OUT_OF_REACH = {
  'POST /deployments/{id}/cancel': 'needs a deployment that waits, and here each ends at once',
  'GET /sign-in/openid': 'needs an identity provider',
  'GET /sign-in/openid/callback': 'needs an identity provider',
};

const FILTER = {
  and: [
    { field: 'Department', op: 'in', value: ['Cardiology'] },
    { or: [{ field: 'Born', op: 'lt', value: '2000-01-01' }] },
  ],
};
const FIELDS = { Name: 'New', Department: 'Cardiology', Born: '1990-01-31', Insured: true };
const STAGING = { 'Fileward-Stage': 'staging' };
const TUS = { 'Tus-Resumable': '1.0.0' };
const NEW_UPLOAD = {
  ...TUS,
  'Upload-Length': '3',
  'Upload-Metadata': `name ${btoa('a.txt')},recordId ${btoa(HOST_RECORD)}`,
};
const lastPart = (url: string) => url.split('/').at(-1);

/**
 * For each route, a request that succeeds: where generated changes start from. What a request uses
 * up is made anew each time. A route that needs only its path's usual ids has no entry.
 */
export function soundRequests(world: World) {
  const { server, admin, metadata, fileId, newFile } = world;
  const post = async (route: string, body?: unknown) => ok(await admin.post(route, body));
  const withId = (id: unknown, rest = {}) => ({ params: { id }, ...rest });
  let serial = 0;
  const unique = (prefix: string) => `${prefix}${serial++}`;

  const newPatient = async () => (await post('/objects/Patient/records', { fields: FIELDS })).id;
  const deleted = async (kind: string, id: string) => {
    ok(await admin.delete(`/${kind}/${id}`));
    return withId(id);
  };
  let lastUpload: string | undefined;
  const newUpload = async () => {
    // A user may have only so many unfinished.
    if (lastUpload) await admin.delete(`/uploads/${lastUpload}`);
    const { headers } = await admin.post('/uploads', undefined, NEW_UPLOAD);
    return (lastUpload = lastPart(headers.get('Location')));
  };
  const newLink = async (body = {}) => post(`/files/${await newFile('shared')}/public-links`, body);
  const shared = async (body?) => ({ params: { secret: lastPart((await newLink(body)).url) } });
  const newArchive = () => post(`/records/${HOST_RECORD}/archives`);
  const newGroup = () => [record('Group', unique('Group'))];
  const deployed = async () => withId((await admin.deploy(newGroup())).id);
  const staged = async () => {
    const records = [record('Page', unique('Page'))];
    await admin.withHeaders(STAGING).deploy(records, { stage: 'staging' });
    return { headers: STAGING, body: { only: records.map(({ type, name }) => ({ type, name })) } };
  };
  const newMigration = async () => {
    const id = unique('migrating-');
    await newFile(id);
    return withId(id);
  };
  const document = (id: string) => ({
    ...{ id, title: 'Scan', description: '', owner: 'vip-doctor', category: 'Legal' },
    ...{ privateOwner: null, unmappedRestriction: null, fault: null },
    links: [{ recordId: 'imported', mode: 'Isolated' }],
    versions: [{ id: `${id}v`, name: 'a.txt', size: 3, createdBy: null, createdAt: null }],
  });
  const patient = (rest = {}) => withId('patient-1002', rest);
  const page = metadata.find(({ type }) => type === 'Page');
  const tile = page.fields.parts[0].parts[0].id;

  const requests: Record<string, () => Request | Promise<Request>> = {
    'PUT /users/{id}': () =>
      withId(unique('user-'), { body: { name: 'Clerk', role: 'CEO', groups: ['France'] } }),
    'POST /sign-in/code': async () => ({
      body: { code: await write(server.services.db, (trx) => issueCode(trx, 'admin', 60_000)) },
    }),
    'POST /sign-in/demo': () => ({ body: { userId: 'admin' } }),
    'POST /deployments': () => ({ body: { records: newGroup() } }),
    'GET /deployments/{id}': deployed,
    'POST /deployments/{id}/rollback': deployed,
    'POST /deployments/{id}/cancel': deployed,
    'GET /deployments/{id}/cleared-restrictions.csv': deployed,
    'GET /staging': () => ({ headers: STAGING }),
    'POST /staging/publish': staged,
    'POST /staging/discard': staged,

    'POST /records/{id}/files': () => ({ query: { name: 'a.txt' }, body: 'abc' }),
    'PUT /records/{id}/files/{fileId}': () => withId(unique('linked-')),
    'DELETE /records/{id}/files/{fileId}': async () => ({ params: { fileId: await newFile() } }),
    'POST /records/{id}/migrations': newMigration,
    'GET /migrations/{id}': async () =>
      withId((await post(`/records/${(await newMigration()).params.id}/migrations`)).id),
    'POST /files/{id}/versions': async () => withId(await newFile(), { body: 'abc' }),
    'POST /files/{id}/versions/{version}/restore': async () => {
      const id = await newFile();
      await post(`/files/${id}/versions`, 'abc');
      return { params: { id, version: 1 } };
    },
    'PATCH /files/{id}': async () => withId(await newFile(), { body: { title: 'Scan' } }),
    'DELETE /files/{id}': async () => withId(await newFile()),
    'PUT /files/{id}/category': async () =>
      withId(await newFile(HOST_RECORD, 'Isolated'), { body: { category: 'Legal' } }),
    'PUT /files/{id}/private': async () =>
      withId(await newFile(HOST_RECORD, 'Isolated'), { body: { private: true } }),
    'POST /files/{id}/restore': async () => deleted('files', await newFile()),
    'POST /files/bulk': async () => ({ body: { action: 'delete', fileIds: [await newFile()] } }),
    'GET /downloads/{ticket}': async () => ({
      params: { ticket: lastPart((await post(`/files/${fileId}/tickets`)).route) },
    }),
    'DELETE /public-links/{id}': async () => withId((await newLink()).id),
    'GET /shared/{secret}': shared,
    'GET /shared/{secret}/content': shared,
    'POST /shared/{secret}': async () => ({
      ...(await shared({ password: 'open-sesame' })),
      body: 'password=open-sesame',
    }),
    'GET /archives/{id}': async () => withId((await newArchive()).id),
    'GET /archives/{id}/content': async () => {
      const { id, route } = await newArchive();
      return withId(id, { query: { ticket: route.split('ticket=')[1] } });
    },
    'POST /uploads': () => ({ headers: { ...NEW_UPLOAD, 'Upload-Length': '0' } }),
    'GET /uploads/{id}': async () => withId(await newUpload()),
    'DELETE /uploads/{id}': async () => withId(await newUpload()),
    'PATCH /uploads/{id}': async () =>
      withId(await newUpload(), { headers: { ...TUS, 'Upload-Offset': '0' }, body: 'abc' }),

    'GET /objects/{name}/records': () => ({ query: { filter: FILTER } }),
    'GET /objects/{name}/records.csv': () => ({ query: { filter: FILTER } }),
    'POST /objects/{name}/records': () => ({ body: { fields: FIELDS } }),
    'PUT /records/{id}': () =>
      withId(unique('synced-'), {
        body: {
          object: 'Appointment',
          fields: { Subject: 'X-ray', Patient: 'patient-1002', Minutes: 5 },
        },
      }),
    'GET /records/{id}': patient,
    'GET /records/{id}/history': patient,
    'PATCH /records/{id}': async () => withId(await newPatient(), { body: { fields: FIELDS } }),
    'DELETE /records/{id}': async () => withId(await newPatient()),
    'POST /records/{id}/restore': async () => deleted('records', await newPatient()),
    'GET /records/{id}/visibility': patient,
    'GET /records/{id}/visibility/choices': patient,
    'PUT /records/{id}/visibility': () => patient({ body: { values: ['VIP'] } }),
    'POST /records/{id}/visibility/check': () => patient({ body: { values: ['VIP'] } }),
    'POST /objects/{name}/imports/preview': () => ({ body: PATIENTS_CSV }),
    'POST /objects/{name}/imports': () => ({ body: PATIENTS_CSV }),
    'GET /record-imports/{id}': async () =>
      withId((await post('/objects/Patient/imports', PATIENTS_CSV)).id),

    'POST /query': () => ({ body: { query: 'SELECT Name FROM Patient' } }),
    'POST /reports/run': () => ({
      body: {
        ...{ object: 'Patient', filter: FILTER, groupBy: ['Department'], limit: 5 },
        ...{ aggregates: [{ fn: 'max', field: 'Born' }], sort: { column: 1 } },
      },
    }),
    'GET /search': () => ({ query: { q: 'patient' } }),
    'GET /pages/{name}/tiles/{id}/data': () => withId(tile),
    'GET /pages/{name}/filters/{filter}/options': () => ({
      params: { filter: page.fields.filters[0].name },
    }),
    'POST /access/row-counts': () => ({
      body: { object: 'Patient', proposal: { name: 'Some', group: 'France', filter: FILTER } },
    }),
    'POST /access/impact': () => ({
      body: { records: metadata.filter(({ type }) => type === 'VisibilityRule') },
    }),
    'GET /access/explain': () => ({ query: { user: 'vip-doctor', file: fileId } }),
    'GET /access/viewers': () => ({ query: { record: 'patient-1002' } }),

    'POST /imports/roles/preview': () => ({ body: 'Id,Name,ParentRoleId\n00E000000000001,Chief,' }),
    'POST /imports/users/preview': () => ({
      body: 'Id,Name,IsActive,UserRoleId\n005000000000001,Clerk,1,',
    }),
    'POST /imports/users': () => ({
      body: { users: [{ id: unique('user-'), name: 'Clerk', role: 'CEO', active: true }] },
    }),
    'POST /imports/files': () => ({ body: { documents: [document(unique('document-'))] } }),
    'PUT /imports/files/{documentId}/versions/{versionId}': async () => {
      const documentId = unique('document-');
      await post('/imports/files', { documents: [document(documentId)] });
      return { params: { documentId, versionId: `${documentId}v` }, body: 'abc' };
    },
  };

  const usualParams = {
    users: { id: 'vip-doctor' },
    records: { id: HOST_RECORD, fileId },
    files: { id: fileId },
    objects: { name: 'Patient' },
    reports: { name: 'Time_By_Patient' },
    pages: { name: page.name },
  };

  return async (endpoint: string): Promise<Request> => {
    const request = await requests[endpoint]?.();
    return { ...request, params: { ...usualParams[endpoint.split('/')[1]], ...request?.params } };
  };
}
