import '../../../components/wizard/fileward-config-wizard.js';
import {
  counts,
  deployment,
  deploymentRoutes,
  impact,
  record,
  rule,
  serveMetadata,
} from '../../support/browser/deployments.js';
import {
  all,
  apiError,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  fixture,
  focusedElement,
  html,
  nameOf,
  never,
  oneEvent,
  press,
  shows,
  textOf,
  type,
  until,
} from '../../support/browser/index.js';

const roles = ['HR_Manager', 'Medical_Reviewer', 'Sales_Rep'].map((name) => record('Role', name));
const hr = rule('HR_Documents', { permittedRoles: ['HR_Manager'], includeSuperiors: true });
const me = (...permissions) => ({ id: 'admin', permissions: ['Fileward_User', ...permissions] });

const server = (records = [...roles, hr]) =>
  serveMetadata(fakeApi({ ...deploymentRoutes, 'GET /me': me('Manage_Categories') }), records);

const show = (api) =>
  fixture(html`<fileward-config-wizard server=${api.server} token="t"></fileward-config-wizard>`);

const choose = (wizard, name) => click(find(wizard, 'button', name));

async function start(api) {
  const wizard = await show(api);
  await choose(wizard, 'Manage Document Categories');
  await shows(wizard, 'Step 1');
  return wizard;
}

async function addType(wizard, name) {
  await choose(wizard, 'Add Document Type');
  await type(name);
}

async function reviewNewType(api) {
  const wizard = await start(api);
  await addType(wizard, 'Medical Records');
  await choose(wizard, 'Review & Deploy');
  await shows(wizard, 'Impact on Access');
  return wizard;
}

describe('<fileward-config-wizard>', () => {
  it('shows a spinner, then an error that can be retried', async () => {
    await shows(await show(server().on('GET /me', never)), 'Loading');
    const api = server().on('GET /me', apiError(500, 'internal', 'It broke.'));
    const wizard = await show(api);
    await shows(wizard, 'It broke.');
    api.on('GET /me', me('Manage_Categories'));
    await choose(wizard, 'Try Again');
    await find(wizard, 'button', 'Manage Document Categories');
  });

  for (const [who, answer] of [
    ['without Manage_Categories', me()],
    ['without base access', apiError(403, 'missing_permission')],
  ]) {
    it(`says Unauthorized to a user ${who}`, async () => {
      const wizard = await show(server().on('GET /me', answer));
      await shows(wizard, 'Unauthorized');
      expect(all(wizard, 'button')).to.be.empty;
      await expectAccessible(wizard);
    });
  }

  it('explains private documents, and returns the focus to the link', async () => {
    const wizard = await show(server());
    (await find(wizard, 'button', 'Private Documents')).focus();
    await expectAccessible(wizard);
    await press('Enter');
    await shows(wizard, 'Who sees a private file');
    await expectAccessible(wizard);
    await press('Tab', 'Enter');
    await until(() => nameOf(focusedElement()) === 'Private Documents');
  });

  it('stops at a missing or duplicate name, with the focus on it', async () => {
    const wizard = await start(server());
    await choose(wizard, 'Add Document Type');
    await choose(wizard, 'Next');
    await shows(wizard, 'Enter a name.');
    await until(() => focusedElement().ariaInvalid === 'true');
    await type(' hr DOCUMENTS');
    await shows(wizard, 'Another document type has this name.');
    await choose(wizard, 'Review & Deploy');
    await expectAccessible(wizard);
    expect(textOf(wizard)).to.include('Step 1');
  });

  it('deploys a new type with two of 2,000 roles, showing a spinner while it polls', async () => {
    const many = Array.from({ length: 2000 }, (_, index) => record('Role', `Region_${index}`));
    const api = server([...many, ...roles, hr]).on(
      'GET /deployments/:id',
      deployment('InProgress'),
    );
    const wizard = await start(api);
    await addType(wizard, 'Medical Records');
    await press('Tab');
    await type('Charts');
    await choose(wizard, 'Next');
    for (const query of ['medical', 'region 1999']) {
      await fill(find(wizard, 'input', 'Search Available Roles'), query);
      await press('Enter');
    }
    await expectAccessible(wizard);
    await choose(wizard, 'Next');
    await shows(wizard, 'Permitted roles: Medical Reviewer and Region 1999');
    await shows(wizard, 'Also visible to the roles above HR Manager.');
    await choose(wizard, 'Deploy Configuration');
    await shows(wizard, 'Deploying…');
    await expectAccessible(wizard);

    const done = oneEvent(wizard, 'deploymentdone');
    api.on('GET /deployments/:id', deployment());
    expect((await done).detail.deployment).to.include({ id: 'd1', success: true });
    await shows(wizard, 'Configuration deployed');
    const fields = { description: 'Charts', permittedRoles: ['Medical_Reviewer', 'Region_1999'] };
    expect(api.calls('POST /deployments').map(({ body }) => body)).to.deep.equal([
      { baseVersion: 7, records: [rule('Medical_Records', fields)] },
    ]);
  });

  it('says so where the organization has no roles, and deploys nothing unchanged', async () => {
    const wizard = await start(server([]));
    await shows(wizard, 'No document types yet');
    await choose(wizard, 'Next');
    await shows(wizard, 'This organization has no roles');
    await choose(wizard, 'Next');
    await shows(wizard, 'There are no changes to deploy.');
    expect((await find(wizard, 'button', 'Deploy Configuration')).disabled).to.be.true;
  });

  it('says how many files a removed category opens, and to whom', async () => {
    const gain = { role: 'Sales_Rep', ...counts({ filesGained: 1200 }) };
    const api = server()
      .on('GET /categories', { categories: [{ name: 'HR Documents', files: 1200 }] })
      .on(
        'POST /access/impact',
        impact({ users: [{ id: 'u1', ...gain }], roles: [{ users: 1, ...gain }] }),
      );
    const wizard = await start(api);
    await choose(wizard, 'Remove HR Documents');
    await choose(wizard, 'Review & Deploy');
    await shows(wizard, /Categories to Deactivate HR Documents 1,200 files This opens 1,200 files/);
    await shows(wizard, /1 user gains access.*Sales Rep 1 \+1,200/);
    await expectAccessible(wizard);
  });

  it('lists each failure, and keeps the edits', async () => {
    const failures = ['First problem.', 'Second problem.'].map((problem) => ({
      type: 'VisibilityRule',
      name: 'Medical_Records',
      problem,
    }));
    const wizard = await reviewNewType(
      server().on('GET /deployments/:id', deployment('Failed', { failures })),
    );
    await choose(wizard, 'Deploy Configuration');
    await shows(wizard, /First problem\..*Second problem\./);
    await expectAccessible(wizard);
    await choose(wizard, 'Document Types');
    await shows(wizard, 'Step 1');
    expect(all(wizard, 'input', /Name/).map(({ value }) => value)).to.include('Medical Records');
  });

  it('resumes polling after a reload, with the edits, and only once', async () => {
    const api = server().on('GET /deployments/:id', deployment('Pending'));
    const before = await reviewNewType(api);
    await choose(before, 'Deploy Configuration');
    await shows(before, 'Waiting in the queue');
    before.remove();

    const after = await show(api);
    await shows(after, /Waiting in the queue.*Medical Records/);
    api.on('GET /deployments/:id', deployment());
    await shows(after, 'Configuration deployed');
    expect(api.calls('POST /deployments')).to.have.length(1);
    await find(await show(api), 'button', 'Manage Document Categories');
  });

  it('asks again about a deployment that it lost sight of, without deploying twice', async () => {
    const api = server().on('GET /deployments/:id', apiError(500, 'internal'));
    const wizard = await reviewNewType(api);
    await choose(wizard, 'Deploy Configuration');
    await shows(wizard, 'its outcome is not known yet');
    api.on('GET /deployments/:id', deployment());
    await choose(wizard, 'Check Again');
    await shows(wizard, 'Configuration deployed');
    expect(api.calls('POST /deployments')).to.have.length(1);
  });

  it('shows what a second admin deployed, and puts the edits on top of it', async () => {
    const stale = deployment('Failed', {
      failures: [{ problem: 'Stale.', code: 'stale_version' }],
    });
    const api = server().on('GET /deployments/:id', stale);
    const wizard = await reviewNewType(api);
    serveMetadata(api, [...roles, hr, rule('Legal')], 8);
    await choose(wizard, 'Deploy Configuration');
    await shows(wizard, /Someone else deployed while you were editing.*Added Legal/);
    await expectAccessible(wizard);

    api.on('GET /deployments/:id', deployment());
    await choose(wizard, 'Deploy Configuration');
    await shows(wizard, 'Configuration deployed');
    expect(api.calls('POST /deployments')[1].body).to.deep.equal({
      baseVersion: 8,
      records: [rule('Medical_Records')],
    });
  });

  it('keeps the edits when the token is renewed, and asks before discarding them', async () => {
    const api = server();
    const wizard = await reviewNewType(api);
    wizard.token = 'renewed';
    await until(() => api.calls('GET /me').length === 2);
    await choose(wizard, 'Cancel');
    await choose(wizard, 'Discard');
    await find(wizard, 'button', 'Private Documents');
  });
});
