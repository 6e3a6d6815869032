import { encodeAudience } from '../../server/access/audience.js';
import { record, startTestServer } from './server.js';

const TEAMS = { kind: 'Teams' } as const;
const field = (name: string, type: string, rest = {}) => ({ name, type, ...rest });

const METADATA = [
  record('Team', 'VIP'),
  record('Group', 'France'),
  record('Object', 'Insurer', { fields: [field('Name', 'text')], recordVisibility: TEAMS }),
  record('Object', 'Patient', {
    fields: [
      field('Name', 'text'),
      field('Born', 'date'),
      field('Insured', 'checkbox'),
      field('Insurer__c', 'lookup', { referenceTo: 'Insurer' }),
    ],
    recordVisibility: TEAMS,
  }),
  record('Object', 'Visit', {
    fields: [
      field('Reason', 'text'),
      field('Country', 'picklist', { values: ['DE', 'FR'] }),
      field('Fee', 'number', { label: 'Fee due' }),
      field('Day', 'date'),
      field('PatientId', 'lookup', { referenceTo: 'Patient', label: 'Patient' }),
      field('About', 'lookup'),
    ],
  }),
  record('Object', 'Payroll', { fields: [field('Name', 'text')] }),
  record('App', 'Ward', { objects: ['Insurer', 'Patient', 'Visit'], roles: [{ name: 'Nurse' }] }),
  record('RowPermission', 'French_Visits', {
    object: 'Visit',
    group: 'France',
    filter: { field: 'Country', op: 'eq', value: 'FR' },
  }),
];

const visit = (Reason: string, Country: string, Fee: number, Day: string, PatientId: string) => ({
  Reason,
  Country,
  Fee,
  Day,
  PatientId,
});

const RECORDS: [id: string, object: string, fields: object, team?: string][] = [
  ['i1', 'Insurer', { Name: 'Mutual' }],
  ['i2', 'Insurer', { Name: 'Discreet' }, 'VIP'],
  ['p1', 'Patient', { Name: 'baker', Born: '1980-02-29', Insured: true, Insurer__c: 'i1' }],
  ['p2', 'Patient', { Name: 'Émigré', Born: '1990-12-31', Insured: false, Insurer__c: 'i2' }],
  ['p3', 'Patient', { Name: 'Ambassador', Insured: true, Insurer__c: 'i1' }, 'VIP'],
  ['p4', 'Patient', { Name: 'Carter' }],
  ['v1', 'Visit', { ...visit('Checkup', 'FR', 0.1, '2024-01-31', 'p1'), About: 'i1' }],
  ['v2', 'Visit', { ...visit('checkup', 'FR', 0.2, '2024-04-01', 'p2'), About: 'p3' }],
  ['v3', 'Visit', visit('=SUM(A1)', 'DE', 100, '2025-01-01', 'p3')],
  ['v4', 'Visit', visit("100% o'clock_\\", 'DE', -20, '2025-06-15', 'p1')],
  ['v5', 'Visit', {}],
];

/** A server with patients and their visits. One patient and one insurer are for the VIP team. */
export async function startWard(env?: Record<string, string>) {
  const server = await startTestServer({ env });
  await server.admin.deploy(METADATA);

  async function insert(records: typeof RECORDS) {
    const rows = records.map(([id, object, fields, team]) => ({
      id,
      object,
      fields: JSON.stringify(fields),
      audience: encodeAudience(TEAMS, team ? [team] : []),
      owner_id: 'admin',
      created_at: '2025-03-01T12:00:00.000Z',
      updated_at: '2025-03-01T12:00:00.000Z',
    }));
    await server.services.db.insertInto('records').values(rows).execute();
  }
  await insert(RECORDS);

  const staff = (id: string, claims = {}) =>
    server.as(id, { appRoles: { Ward: 'Nurse' }, records: {}, ...claims });
  return {
    ...server,
    insert,
    staff,
    nurse: staff('nurse'),
    vip: staff('vip', { team: 'VIP' }),
    french: staff('french', { groups: ['France'] }),
    outsider: server.as('outsider'),
  };
}

export type Ward = Awaited<ReturnType<typeof startWard>>;
