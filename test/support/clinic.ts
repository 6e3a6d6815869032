import { ok, record, startTestServer, type Client } from './server.js';

const ALL = { create: true, update: true, delete: true, controlVisibility: true };

export const PATIENT_FIELDS = [
  { name: 'Name', type: 'text', required: true },
  { name: 'Weight', type: 'number' },
  { name: 'Born', type: 'date', label: 'Date of birth' },
  { name: 'Insured', type: 'checkbox' },
  { name: 'Country', type: 'picklist', values: ['FR', 'DE'] },
];

export const patientObject = (changes = {}) =>
  record('Object', 'Patient', {
    fields: PATIENT_FIELDS,
    recordVisibility: { kind: 'Teams' },
    ...changes,
  });

export const visitObject = (referenceTo = 'Patient') =>
  record('Object', 'Visit', {
    fields: [
      { name: 'Subject', type: 'text' },
      { name: 'Patient', type: 'lookup', referenceTo },
    ],
  });

export const clinicApp = (name = 'Clinic', roles = ['Doctor', 'Nurse', 'Reader']) =>
  record('App', name, {
    objects: ['Patient', 'Visit'],
    roles: [
      { name: 'Doctor', objects: { Patient: ALL, Visit: ALL } },
      { name: 'Nurse', objects: { Patient: { update: true }, Visit: { ...ALL } } },
      { name: 'Reader' },
    ].filter((role) => roles.includes(role.name)),
  });

/** A server with patients and their visits. The doctor is in the VIP team; the nurse is not. */
export async function startClinic(options: Parameters<typeof startTestServer>[0] = {}) {
  const server = await startTestServer(options);
  const teams = [record('Team', 'VIP'), record('Team', 'Ward')];
  await server.admin.deploy([patientObject(), visitObject(), clinicApp(), ...teams]);
  const staff = (id: string, role: string, claims = {}) =>
    server.as(id, { appRoles: { Clinic: role }, ...claims });
  return {
    ...server,
    staff,
    doctor: staff('doctor', 'Doctor', { team: 'VIP', name: 'Doctor' }),
    nurse: staff('nurse', 'Nurse', { team: 'Ward' }),
    director: staff('director', 'Doctor', { permissionSets: ['Administrator', 'Global_View'] }),
  };
}

export type Clinic = Awaited<ReturnType<typeof startClinic>>;

export async function create(client: Client, object: string, fields: object): Promise<string> {
  return ok(await client.post(`/objects/${object}/records`, { fields }), 201).id;
}

export async function restrict(client: Client, id: string, ...values: unknown[]) {
  return ok(await client.put(`/records/${id}/visibility`, { values }));
}

export async function list(client: Client, object: string, query: Record<string, unknown> = {}) {
  const search = new URLSearchParams(
    Object.entries(query).map(([key, value]): [string, string] => [
      key,
      typeof value === 'object' ? JSON.stringify(value) : String(value),
    ]),
  );
  return ok(await client.get(`/objects/${object}/records?${search}`));
}

/** Every name in a list, fetched two at a time. */
export async function names(client: Client, object: string, query = {}): Promise<string[]> {
  const found = [];
  let cursor: string | null = null;
  do {
    const page = await list(client, object, { ...query, limit: 2, ...(cursor && { cursor }) });
    found.push(...page.records.map(({ name }: { name: string }) => name));
    cursor = page.nextCursor;
  } while (cursor);
  return found;
}
