import { reviewAndDeploy } from '../../../components/setup/review-and-deploy.js';
import {
  counts,
  deployment,
  deploymentRoutes,
  impact,
  rule,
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
  html,
  mount,
  never,
  press,
  shows,
  textOf,
} from '../../support/browser/index.js';

const before = rule('Legal', { permittedRoles: ['Counsel', 'Clerk'] });
const after = rule('Legal', { permittedRoles: ['Counsel', '<b>Judge</b>'] });
const changes = [{ type: 'VisibilityRule', name: 'Legal', before, after }];
const request = { records: [after], baseVersion: 7 };

async function open(routes = {}) {
  const api = fakeApi({
    ...deploymentRoutes,
    'POST /access/impact': impact({ changes }),
    ...routes,
  });
  const host = await mount(api, () => undefined);
  const outcome = reviewAndDeploy(host, request);
  const deploy = () => click(find(host, 'button', 'Deploy'));
  return { api, host, outcome, deploy };
}

describe('the review of a deployment', () => {
  it('shows the differences as text, deploys, and resolves with the deployment', async () => {
    const { api, host, outcome, deploy } = await open();
    await shows(host, 'permittedRoles Clerk 1 unchanged <b>Judge</b> 1 unchanged');
    await shows(host, 'Nobody gains or loses access');
    await expectAccessible(host);
    await deploy();
    expect(await outcome).to.include({ success: true });
    expect(api.calls('POST /deployments')[0].body).to.deep.equal({ ...request, confirm: [] });
  });

  it('deploys nothing before the impact is known', async () => {
    const { api, host, outcome, deploy } = await open({ 'POST /access/impact': never });
    await shows(host, 'Working out the impact');
    await deploy();
    await press('Escape');
    expect(await outcome).to.be.undefined;
    expect(api.calls('POST /deployments')).to.be.empty;
  });

  it('lets the admin go on, with a warning, when the preview takes too long', async () => {
    const { host, outcome, deploy } = await open({
      'POST /access/impact': apiError(422, 'time_limit'),
    });
    await shows(host, 'You can deploy without knowing it.');
    await deploy();
    expect(await outcome).to.include({ success: true });
  });

  it('does not start a deployment that would fail', async () => {
    const failures = [{ type: 'AccessTest', name: 'No_Sales', problem: 'Sales would see it.' }];
    const { api, host, deploy } = await open({ 'POST /access/impact': impact({ failures }) });
    await shows(host, 'AccessTest No_Sales: Sales would see it.');
    await deploy();
    await expectAccessible(host);
    expect(api.calls('POST /deployments')).to.be.empty;
  });

  it('sends a confirmation only once it is ticked', async () => {
    const problem =
      'This opens 3 records. To go ahead, deploy with confirm: ["clearRecordVisibility"].';
    const failures = [{ problem, confirm: 'clearRecordVisibility' }];
    const { api, host, outcome, deploy } = await open({
      'POST /access/impact': impact({ failures }),
    });
    await shows(host, 'This opens 3 records. I understand');
    await deploy();
    await expectAccessible(host);
    await click(find(host, 'input', /I understand/));
    await deploy();
    await outcome;
    expect(api.calls('POST /deployments').map(({ body }) => body.confirm)).to.deep.equal([
      ['clearRecordVisibility'],
    ]);
  });

  it('stays open, and goes no further, when someone else deployed first', async () => {
    const stale = deployment('Failed', {
      failures: [{ problem: 'Stale.', code: 'stale_version' }],
    });
    const { api, host, deploy } = await open({ 'GET /deployments/:id': stale });
    await shows(host, 'Differences');
    await deploy();
    await shows(host, 'Someone else deployed in the meantime');
    await deploy();
    expect(api.calls('POST /deployments')).to.have.length(1);
  });
});

describe('<fileward-impact-panel>', () => {
  it('puts gains first, and finds one user among thousands', async () => {
    const losers = Array.from({ length: 5000 }, (_, index) => ({
      id: `u${index}`,
      role: 'Clerk',
      ...counts({ filesLost: 9 }),
    }));
    const winner = { id: 'w', name: 'Intern', role: null, ...counts({ recordsGained: 2 }) };
    const roles = [
      { ...losers[0], users: 5000 },
      { ...winner, users: 1 },
    ];
    const host = await mount(
      fakeApi(),
      () =>
        html`<fileward-impact-panel
          .impact=${{ users: [...losers, winner], roles }}
        ></fileward-impact-panel>`,
    );
    const rows = () => all(host, 'tbody tr').map(textOf);
    await shows(host, '1 user gains access 5,000 users lose access');
    expect(rows()).to.deep.equal(['No role 1 0 0 +2 0', 'Clerk 5,000 0 -9 0 0']);

    (await find(host, '[role=tab]', 'By Role')).focus();
    await press('ArrowRight');
    await shows(host, '10 of 5,001');
    await expectAccessible(host);
    await fill(find(host, 'input', 'Search users'), 'u4999');
    expect(rows()).to.deep.equal(['u4999 Clerk 0 -9']);
  });
});
