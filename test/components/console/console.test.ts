import { readableDetails } from '../../../components/console/audit/details.js';
import { toast } from '../../../components/ui/toast/toast.js';
import {
  clinic,
  consoleApi,
  openConsole,
  patient,
  patients,
  user,
} from '../../support/browser/console.js';
import {
  all,
  announced,
  apiError,
  click,
  expect,
  expectAccessible,
  fill,
  find,
  never,
  press,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';

const signedOut = { signedIn: false };

describe('signing in to the console', () => {
  it('takes a pasted token, however the terminal wrapped it', async () => {
    const api = consoleApi();
    const page = await openConsole(api, '/', signedOut);
    await fill(find(page, 'input', 'Token'), 'Bearer aa.b b.cc ');
    await expectAccessible(page);
    await press('Enter');
    await shows(page, 'Welcome, admin');
    expect(api.calls('GET /apps')[0].headers.get('Authorization')).to.equal('Bearer aa.bb.cc');
    expect(textOf(page)).not.to.include('Switch User');
  });

  it('trades a setup code for a token, and takes it out of the address', async () => {
    const api = consoleApi({ 'POST /sign-in/code': { token: 'fresh' } });
    await shows(await openConsole(api, '/setup?code=once', signedOut), 'Welcome, admin');
    expect(api.calls('POST /sign-in/code')[0].body).to.deep.equal({ code: 'once' });
    expect(location.hash).to.equal('#/');
  });

  for (const [error, message] of [
    ['unknown_user', 'You are not an active user of Fileward.'],
    ['provider_unavailable', 'The sign-in provider cannot be reached.'],
    ['sign_in_failed', 'The sign-in could not be completed.'],
    ['Call-this-number', 'The sign-in could not be completed.'],
  ]) {
    it(`explains the single sign-on error ${error} in its own words`, async () => {
      const page = await openConsole(consoleApi(), `/setup?error=${error}`);
      await shows(page, message);
      expect(textOf(page)).not.to.include(error);
      expect(location.hash).to.equal('#/');
    });
  }

  it('asks again when the session has ended', async () => {
    const api = consoleApi({ 'GET /me': apiError(401, 'token_expired') });
    await shows(await openConsole(api, '/'), 'Your session has ended.');
  });

  it('tells a user without Fileward_User so', async () => {
    const api = consoleApi({ 'GET /me': apiError(403, 'forbidden') });
    await shows(await openConsole(api, '/'), 'You don’t have access to Fileward');
  });
});

describe('the console', () => {
  it('keeps Setup from a user without its permissions', async () => {
    const page = await openConsole(consoleApi({ 'GET /me': user('nurse') }), '/setup/users');
    await shows(page, 'You don’t have access to this page');
    expect(all(page, 'a', 'Setup')).to.have.length(0);
  });

  it('says when an address leads nowhere', async () => {
    await shows(await openConsole(consoleApi(), '/records/%'), 'Page not found');
  });

  it('opens another app from the launcher, and names it in requests', async () => {
    const objects = [{ ...patients, name: 'Invoice', label: 'Invoices' }];
    const api = consoleApi({
      'GET /apps': {
        apps: [clinic, { name: 'Billing', label: 'Billing', role: 'Clerk', objects }],
      },
      'GET /objects/Invoice/records': { records: [], total: 0, nextCursor: null },
    });
    const page = await openConsole(api, '/');
    await click(find(page, 'button', 'App Launcher'));
    await expectAccessible(page);
    await click(find(page, 'button', /^Billing/));
    await shows(page, 'No records to show');
    const [request] = api.calls('GET /objects/Invoice/records');
    expect(request.headers.get('Fileward-App')).to.equal('Billing');
  });

  it('shows the demo’s claim in the insurer’s app, and leads on to the clinic', async () => {
    const api = consoleApi({
      'GET /sign-in': { demoUsers: [{ id: 'admin', name: 'Admin' }], openId: false },
      'POST /sign-in/demo': { token: 'admin' },
      'GET /apps': { apps: [{ name: 'Claims', label: 'Claims', objects: [] }, clinic] },
      'GET /objects/Patient/records': { records: [patient(1)], total: 1, nextCursor: null },
    });
    const page = await openConsole(api, '/', signedOut);
    await shows(page, 'Claim 1042');
    expect(all(page, 'a.tab').map(textOf)).not.to.include('Reports');
    (await find(page, 'button', 'Open Clinic')).focus();
    await press('Enter');
    await shows(page, 'Patient 1');
    await click(find(page, 'a.tab', 'Home'));
    await find(page, 'button', 'Open Claims');
    expect(textOf(page)).not.to.include('Claim 1042');
  });

  it('shows nothing of one demo user’s to the next', async () => {
    const demoUsers = ['Doctor', 'Nurse'].map((name) => ({ id: name, name, description: '' }));
    const api = consoleApi({
      'GET /sign-in': { demoUsers, openId: false },
      'POST /sign-in/demo': ({ body }) => ({ token: body.userId }),
      'GET /objects/Patient/records': ({ headers }) =>
        headers.get('Authorization') === 'Bearer Doctor'
          ? { records: [patient(1)], total: 1, nextCursor: null }
          : never(),
    });
    const page = await openConsole(api, '/objects/Patient', signedOut);
    await shows(page, 'Patient 1');
    toast(page, { variant: 'error', message: 'Patient 1 was not saved.' });
    await announced(page, /Patient 1/);
    await click(find(page, 'button', /^Switch User/));
    await click(find(page, '[role=menuitemradio]', /^Nurse/));
    await until(() => api.calls('GET /objects/Patient/records').length === 2);
    expect(textOf(page)).not.to.include('Patient 1');
  });
});

describe('global search', () => {
  const file = { id: 'f1', title: 'Scan', size: 10, createdAt: '2026-03-01', recordId: 'p1' };
  const searching = () => consoleApi({ 'GET /search': { records: [patient(1)], files: [file] } });

  it('opens a suggestion by keyboard', async () => {
    const page = await openConsole(searching(), '/');
    await fill(find(page, 'input', 'Search records and files'), 'pat');
    await find(page, '[role=option]', 'Patient 1 Patients');
    await press('ArrowDown', 'Enter');
    expect(location.hash).to.equal('#/records/p1');
  });

  it('lists records and files under an address of its own', async () => {
    const page = await openConsole(searching(), '/search?q=%3Cb%3E');
    await shows(page, /Results for “<b>”.*Patients \(1\).*Files \(1\).*Scan/);
    await expectAccessible(page);
  });
});

describe('the audit log', () => {
  it('narrows to what is clicked, and keeps the filter in the address', async () => {
    const entry = { at: '2026-03-01T10:00:00Z', userId: 'nurse', action: 'file.downloaded' };
    const api = consoleApi({
      'GET /audit': { entries: [{ ...entry, details: {} }], nextCursor: null },
    });
    const page = await openConsole(api, '/setup/audit?action=file');
    await click(find(page, 'a', 'nurse'));
    const { query } = await until(() => api.calls('GET /audit')[1]);
    expect(query).to.include({ action: 'file', user: 'nurse' });
    expect(location.hash).to.equal('#/setup/audit?action=file&user=nurse');
  });

  it('shows only what differs between two states', () => {
    const before = { name: 'Nurse', role: null, groups: ['East'] };
    const after = { name: 'Nurse', role: 'HR', groups: ['East', 'West'] };
    expect(readableDetails({ user: 'u1', before, after })).to.deep.equal([
      ['user', 'u1'],
      ['role', '– → HR'],
      ['groups', 'East → East, West'],
    ]);
  });
});
