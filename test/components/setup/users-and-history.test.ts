import {
  counts,
  deployment,
  deploymentRoutes,
  impact,
  record,
  serveMetadata,
} from '../../support/browser/deployments.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  press,
  shows,
  until,
} from '../../support/browser/index.js';
import { openSetup } from '../../support/browser/setup.js';

describe('Setup’s users', () => {
  const user = (id, name, details = {}) => ({
    id,
    name,
    role: null,
    team: null,
    groups: [],
    permissionSets: ['Fileward_User'],
    appRoles: {},
    fields: {},
    active: true,
    source: 'directory',
    ...details,
  });
  const users = [
    user('admin', 'Admin', { permissionSets: ['Fileward_User', 'Administrator'] }),
    user('nurse', 'Nurse', { fields: { wards: ['A', 'B'] } }),
  ];
  const org = [
    ...['Fileward_User', 'Administrator'].map((name) =>
      record('PermissionSet', name, { permissions: [name] }),
    ),
    record('PermissionSet', 'Designers', { permissions: ['App_Builder'] }),
    record('App', 'Clinic', { roles: [{ name: 'Doctor' }] }),
    record('UserField', 'level', { type: 'number', values: [] }),
  ];

  async function open() {
    const api = fakeApi({
      'GET /users': { users, nextCursor: null },
      'GET /users/:id': ({ params }) =>
        users.find(({ id }) => id === params.id) ?? apiError(404, 'not_found'),
      'PUT /users/:id': ({ body }) => body,
    });
    const opened = await openSetup(serveMetadata(api, org), '/setup/users');
    return { ...opened, api, button: (name) => click(find(opened.host, 'button', name)) };
  }

  it('saves a user whole, and says what App_Builder can read, even inside a bundle', async () => {
    const { api, host, button } = await open();
    await button('Nurse');
    await click(find(host, 'input', 'Designers'));
    await shows(host, 'App_Builder can read every row through staging');
    await choose(find(host, 'select', 'Clinic'), 'Doctor');
    await fill(find(host, 'input', 'level'), '3');
    await expectAccessible(host);
    await press('Enter');
    await shows(host, 'Nurse was saved.');
    expect(api.calls('PUT /users/nurse')[0].body).to.deep.equal({
      ...users[1],
      permissionSets: ['Fileward_User', 'Designers'],
      appRoles: { Clinic: 'Doctor' },
      fields: { wards: ['A', 'B'], level: 3 },
    });
  });

  it('does not let a new user replace an existing one', async () => {
    const { api, host, button } = await open();
    await button('New User');
    await fill(find(host, 'input', /Name/), 'Another');
    await fill(find(host, 'input', /User ID/), 'nurse');
    await press('Enter');
    await shows(host, 'A user with the ID nurse exists already.');
    expect(api.calls('PUT /users/:id')).to.be.empty;
  });

  it('asks before admins shut themselves out', async () => {
    const { api, host, button } = await open();
    await button('Admin');
    await click(find(host, 'input', 'Administrator'));
    await button('Save');
    await shows(host, 'Remove your own access?');
    await press('Escape');
    expect(api.calls('PUT /users/:id')).to.be.empty;
  });

  it('searches on the server, and starts viewing as a user', async () => {
    const { api, host, button, viewedAs } = await open();
    await button('View as Nurse');
    expect(viewedAs).to.deep.equal(['nurse']);
    await expectAccessible(host);
    await fill(find(host, 'input', 'Search users'), 'nu');
    await until(() => api.calls('GET /users').at(-1).query.q === 'nu');
  });
});

describe('Setup’s deployments', () => {
  const changes = [{ type: 'Team', name: 'VIP', before: null, after: record('Team', 'VIP') }];
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('lists authors and changes', async () => {
    const deployments = [
      deployment('Succeeded', { changes }),
      deployment('Failed', { checkOnly: true }),
    ];
    const { host } = await openSetup(
      fakeApi({ 'GET /deployments': { deployments, nextCursor: null } }),
      '/setup/deployments',
    );
    await shows(host, /Administrator Deployment Succeeded VIP.*Validation Failed/);
    await expectAccessible(host);
  });

  it('cancels a pending one', async () => {
    const api = fakeApi({ 'GET /deployments/:id': deployment('Pending') });
    api.on(
      'POST /deployments/d1/cancel',
      () => void api.on('GET /deployments/:id', deployment('Canceled')),
    );
    const { host } = await openSetup(api, '/setup/deployments/d1');
    await click(find(host, 'button', 'Cancel Deployment'));
    await shows(host, 'Canceled');
    expect(all(host, 'button')).to.be.empty;
  });

  it('previews a rollback, and explains one that a later deployment blocks', async () => {
    const failures = [{ type: 'Team', name: 'VIP', problem: 'It was changed since.' }];
    const api = fakeApi({
      ...deploymentRoutes,
      'GET /deployments/:id': deployment('Succeeded', { changes }),
      'POST /access/impact': impact({ failures }),
    });
    const { host } = await openSetup(api, '/setup/deployments/d1');
    await shows(host, 'Added VIP');
    await expectAccessible(host);
    await click(find(host, 'button', 'Roll Back'));
    await shows(host, 'Team VIP: It was changed since.');
    expect(api.calls('POST /access/impact')[0].body).to.deep.equal({ rollbackOf: 'd1' });
  });

  it('calls roles by their labels in a rollback’s impact', async () => {
    const loss = { role: 'HR_Manager', ...counts({ filesLost: 2 }) };
    const api = fakeApi({
      'GET /metadata': { version: 7, records: [record('Role', 'HR_Manager')] },
      'GET /deployments/:id': deployment('Succeeded', { changes }),
      'POST /access/impact': impact({
        users: [{ id: 'u1', ...loss }],
        roles: [{ users: 1, ...loss }],
      }),
    });
    const { host } = await openSetup(api, '/setup/deployments/d1');
    await click(find(host, 'button', 'Roll Back'));
    await find(host, 'th', 'HR Manager');
  });

  it('offers the restrictions that one cleared', async () => {
    const [before, after] = [{ kind: 'Teams' }, null].map((recordVisibility) =>
      record('Object', 'Patient', { recordVisibility }),
    );
    const cleared = deployment('Succeeded', { changes: [{ ...before, before, after }] });
    const api = fakeApi({ 'GET /deployments/:id': cleared });
    const { host } = await openSetup(api, '/setup/deployments/d1');
    await click(find(host, 'button', 'Download Cleared Restrictions'));
    await until(() => api.calls('GET /deployments/d1/cleared-restrictions.csv').length);
  });
});
