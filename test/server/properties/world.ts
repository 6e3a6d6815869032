import sharp from 'sharp';
import { ok, record, startTestServer } from '../../support/server.js';

export const PATIENTS_CSV = 'Id,Name,Born,Insured\r\npatient-9,Patient 9,1990-01-31,yes\r\n';
export const HOST_RECORD = 'host-1';

const POWERFUL = {
  permissionSets: ['Administrator', 'Manage_Categories', 'App_Builder', 'Global_View'],
  appRoles: { Clinic: 'Doctor', Sales: 'Seller' },
  groups: ['Sales_Leadership'],
  team: 'VIP',
};

/** The demo, with one of each thing that it lacks, and the words that name what it holds. */
export async function createWorld() {
  const server = await startTestServer({ demo: true });
  const errorsLogged = [];
  server.services.log.error = (...entry) => void errorsLogged.push(entry);

  // Known by their tokens alone, so that no generated request can take their rights away.
  const admin = server.as('generator', POWERFUL);
  const nurse = server.as('generated-nurse', { appRoles: { Clinic: 'Nurse' } });
  await admin.deploy([record('Settings', 'Org', { publicLinks: true })]);

  const create = { width: 8, height: 8, channels: 3, background: 'red' } as const;
  const picture = await sharp({ create }).png().toBuffer();
  const newFile = async (recordId = HOST_RECORD, mode = 'Standard') =>
    (await admin.upload(recordId, 'scan.png', { mode }, picture)).id;
  // Generated requests may delete what the vocabulary names, so sound ones rest on none of it.
  const fileId = await newFile();
  const fileIds = [await newFile('host-2'), await newFile('patient-1001'), await newFile('host-2')];
  ok(await admin.delete(`/files/${fileIds[2]}`));

  const metadata = (await server.services.metadata.current(server.services.db)).records;
  const ofType = (wanted) => metadata.filter(({ type }) => type === wanted);
  const named = (type) => ofType(type).map(({ name }) => name);
  const fields = ofType('Object').flatMap(({ fields }) => fields.fields.map(({ name }) => name));
  const recordIds = ['host-2', 'patient-1001', 'patient-1007', 'appointment-1'];
  const users = ['vip-doctor', 'sales-france', 'page-builder', 'no-access'];
  const moments = ['2020-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];
  const under = (keys: string, words: unknown[]) => keys.split(' ').map((key) => [key, words]);
  const vocabulary = Object.fromEntries([
    ...under('id', [...recordIds, ...fileIds, ...users]),
    ...under('record recordId', recordIds),
    ...under('file fileId fileIds exceptIds', fileIds),
    ...under('user userId owner privateOwner createdBy', users),
    ...under('field fields columns groupBy sort sortBy recordField', [...fields, 'Id']),
    ...under('name', [...named('Object'), ...named('Report'), ...named('Role'), 'a.txt']),
    ...under('type', [...new Set(metadata.map(({ type }) => type))]),
    ...under('object objects', named('Object')),
    ...under('role parent permittedRoles', named('Role')),
    ...under('group groups', named('Group')),
    ...under('team values', named('Team')),
    ...under('app appRoles', named('App')),
    ...under('permissionSets', named('PermissionSet')),
    ...under('category', ['HR Documents', 'Legal']),
    ...under('date-time from to', moments),
    ...under('language', ['de', 'fr-CA', 'x', 'en-u-ca-x']),
    ...under('encoding', ['utf-16le', 'shift_jis', 'utf-7', 'hex']),
    ...under('q', ['scan', '"stress test"', 'patient 1']),
    ...under('value', ['Cardiology', 'France', 'Doctor', '2024-01-31', 'true', 'false', '1']),
  ]);

  return { server, admin, nurse, errorsLogged, metadata, vocabulary, newFile, fileId };
}

export type World = Awaited<ReturnType<typeof createWorld>>;
