import { fixture, html } from '@open-wc/testing';
import '../../../components/console/fileward-console.js';
import { fakeApi, type FakeApi } from './fake-api.js';

const field = (name: string, type: string, rest = {}) => ({
  name,
  label: name,
  type,
  required: false,
  ...rest,
});

export const patients = {
  name: 'Patient',
  label: 'Patients',
  nameField: 'Name',
  fields: [
    field('Name', 'text', { required: true }),
    field('Age', 'number'),
    field('Ward', 'picklist', { values: ['East', 'West'] }),
    field('Kin', 'lookup', { object: 'Patient' }),
  ],
  visibilityKind: 'Teams',
  can: ['create', 'update', 'delete', 'import'],
};

export const clinic = { name: 'Clinic', label: 'Clinic', role: 'Doctor', objects: [patients] };

export const patient = (number: number, rest = {}) => ({
  id: `p${number}`,
  object: 'Patient',
  name: `Patient ${number}`,
  fields: { Name: `Patient ${number}`, Age: 40, Ward: 'East', Kin: null },
  lookups: {},
  restricted: false,
  createdAt: '2026-03-01T10:00:00Z',
  updatedAt: '2026-03-02T10:00:00Z',
  can: ['update', 'delete'],
  ...rest,
});

export const user = (id: string, ...more: string[]) => {
  const permissions = ['Fileward_User', ...more];
  return { id, name: id, role: null, permissions, permissionSets: permissions };
};

/** A server outside the demo, whose one app is a clinic. */
export function consoleApi(routes: Parameters<typeof fakeApi>[0] = {}): FakeApi {
  return fakeApi({
    'GET /sign-in': { demoUsers: null, openId: false },
    'GET /me': user('admin', 'Administrator'),
    'GET /apps': { apps: [clinic] },
    ...routes,
  });
}

/** Opens the whole console at an address. */
export function openConsole(api: FakeApi, address: string, { signedIn = true } = {}) {
  sessionStorage.setItem('fileward.visit', JSON.stringify(signedIn ? { token: 'token' } : {}));
  history.replaceState(null, '', `#${address}`);
  return fixture(html`<fileward-console server=${api.server}></fileward-console>`);
}
