import { openWhoCanSee } from '../../../components/insight/who-can-see.js';
import {
  all,
  apiError,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  mount,
  nameOf,
  press,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';
import { openSetup } from '../../support/browser/setup.js';

const people = Array.from({ length: 1000 }, (_, index) => ({
  id: `u${index}`,
  name: `Clerk ${index}`,
  role: null,
}));
const viewers = { users: people, total: 1500, assumesHostGrants: true };

describe('Who Can See This', () => {
  it('lists the people, says where the list is cut, and searches it', async () => {
    const api = fakeApi({ 'GET /access/viewers': viewers });
    const host = await mount(api, () => undefined);
    const closed = openWhoCanSee(host, { file: 'f1' });
    await shows(host, '1,500 users can see this. The first 1,000 are listed.');
    await expectAccessible(host);
    await fill(find(host, 'input', 'Search users'), '999');
    expect(all(host, 'li').map(textOf)).to.deep.equal(['Clerk 999 No role']);
    expect(api.calls('GET /access/viewers')[0].query).to.deep.equal({ file: 'f1' });
    await click(find(host, 'button', 'Done'));
    await closed;
  });

  it('shows a refusal', async () => {
    const host = await mount(
      fakeApi({ 'GET /access/viewers': apiError(404, 'not_found', 'No such file.') }),
      () => undefined,
    );
    void openWhoCanSee(host, { file: 'f1' });
    await shows(host, 'No such file.');
  });
});

describe('Explain Access', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('gives each gate, its result and the deciding rule', async () => {
    const gates = [
      { name: 'user', passed: true, reason: 'The user is active.', rules: [] },
      {
        name: 'category',
        passed: false,
        reason: 'Not permitted.',
        rules: [{ type: 'VisibilityRule', name: 'HR' }],
      },
    ];
    const api = fakeApi({
      'GET /access/explain': { visible: false, gates, assumesHostGrants: true },
      'GET /access/viewers': viewers,
      'GET /users/:id': people[1],
    });
    const { host } = await openSetup(api, '/setup/explain?user=u1&record=r1');
    await shows(
      host,
      /Clerk 1 cannot see this\..*Category Not permitted\. Rules: VisibilityRule HR/,
    );
    expect(all(host, 'ol [role=img]').map(nameOf)).to.deep.equal(['Passed', 'Blocked']);
    expect(api.calls('GET /access/explain')[0].query).to.deep.equal({ user: 'u1', record: 'r1' });
    await expectAccessible(host);
  });

  it('puts a pasted id into the address', async () => {
    const { host } = await openSetup(
      fakeApi({ 'GET /search': { files: [], records: [] } }),
      '/setup/explain',
    );
    await shows(host, 'Choose a file or a record');
    await fill(find(host, '[role=combobox]', 'File'), 'f 1');
    await press('Enter');
    await until(() => location.hash.endsWith('?file=f+1'));
  });
});

describe('View as a User', () => {
  it('hands the chosen user to the console', async () => {
    const { host, viewedAs } = await openSetup(
      fakeApi({ 'GET /users': { users: [people[7]] } }),
      '/setup/view-as',
    );
    await click(find(host, '[role=combobox]', 'User'));
    await click(find(host, '[role=option]', /Clerk 7/));
    await click(find(host, 'button', 'View as This User'));
    expect(viewedAs).to.deep.equal(['u7']);
    await expectAccessible(host);
  });
});

describe('Access Review', () => {
  it('shows the warnings and the matrix, and exports it', async () => {
    const api = fakeApi({
      'GET /access/review': {
        roles: ['Clerk', 'Judge'].map((name) => ({ name, label: name })),
        categories: [
          { name: 'Legal', active: true, files: 1, roles: ['Judge'] },
          { name: 'Old', active: false, files: 4, roles: ['Clerk', 'Judge'] },
        ],
        warnings: [
          { kind: 'inactive_rule', subject: 'Old', count: 4 },
          { kind: 'unreachable_records', subject: 'Patient', count: 1 },
        ],
      },
    });
    const { host } = await openSetup(api, '/setup/access-review');
    await shows(host, /4 files in “Old” are open.*Nobody can reach 1 record of Patient/);
    expect(all(host, 'td [role=img]').map(nameOf)).to.deep.equal([
      'Hidden',
      'Visible',
      'Visible',
      'Visible',
    ]);
    await expectAccessible(host);
    await click(find(host, 'button', 'Export CSV'));
    await until(() => api.calls('GET /access/review.csv').length);
  });

  it('says when there is nothing to review', async () => {
    const { host } = await openSetup(
      fakeApi({ 'GET /access/review': { roles: [], categories: [], warnings: [] } }),
      '/setup/access-review',
    );
    await shows(host, /No warnings.*There is nothing to review yet/);
  });
});
