import type { FakeApi } from './fake-api.js';

export const record = (type: string, name: string, fields = {}) => ({
  type,
  name,
  label: name.replaceAll('_', ' '),
  fields,
});

export const rule = (name: string, fields = {}) =>
  record('VisibilityRule', name, {
    category: name.replaceAll('_', ' '),
    description: '',
    permittedRoles: [],
    active: true,
    includeSuperiors: false,
    ...fields,
  });

export const deployment = (status = 'Succeeded', details = {}) => ({
  id: 'd1',
  kind: 'deploy',
  status,
  done: status !== 'Pending' && status !== 'InProgress',
  success: status === 'Succeeded',
  failures: [],
  changes: [],
  checkOnly: false,
  stage: 'production',
  authorId: 'admin',
  authorName: 'Administrator',
  createdAt: '2026-03-01T12:00:00Z',
  version: null,
  rollbackOf: null,
  ...details,
});

export const impact = (details = {}) => ({
  users: [],
  roles: [],
  failures: [],
  changes: [],
  ...details,
});

export const counts = (details = {}) => ({
  filesGained: 0,
  filesLost: 0,
  recordsGained: 0,
  recordsLost: 0,
  ...details,
});

/** Serves these records at this version. */
export function serveMetadata(api: FakeApi, records: { type: string }[], version = 7): FakeApi {
  return api.on('GET /metadata', ({ query: { type } }) => ({
    version,
    records: records.filter((each) => !type || each.type === type),
  }));
}

/** Previews and deployments that change nobody's access, and succeed. */
export const deploymentRoutes = {
  'POST /access/impact': impact(),
  'POST /deployments': deployment('Pending'),
  'GET /deployments/:id': deployment(),
};
