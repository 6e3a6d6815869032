import '../../../components/imports/import-screen.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fakeApi,
  find,
  focusedElement,
  html,
  mount,
  nameOf,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';

const user = (id, change, active = true) => ({
  id,
  name: `User ${id}`,
  role: 'Agent',
  active,
  change,
});
const role = (name, change) => ({
  change,
  record: { type: 'Role', name, label: name, fields: { parent: null, externalId: name } },
});

async function open(routes, card) {
  const api = fakeApi(routes);
  const host = await mount(api, () => html`<fileward-import-screen></fileward-import-screen>`);
  return { api, host, card: await find(host, card) };
}

function drop(card, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['bytes'], name));
  all(card, '.drop-zone')[0].dispatchEvent(new DragEvent('drop', { dataTransfer }));
}

describe('the import screen', () => {
  it('previews users, changed ones first, and sends only those that differ', async () => {
    const users = [user('a', 'unchanged'), user('b', 'created'), user('c', 'updated', false)];
    const { api, host, card } = await open(
      { 'POST /imports/users/preview': { users }, 'POST /imports/users': ({ body }) => body },
      '#users',
    );
    drop(card, 'User.csv');
    await shows(card, 'New: 1');
    expect(all(card, 'tbody tr').map((row) => all(row, 'td').map(textOf).join('|'))).to.eql([
      'Changed|User c|c|Agent|Inactive',
      'New|User b|b|Agent|Active',
      'Unchanged|User a|a|Agent|Active',
    ]);
    await expectAccessible(host);
    expect(api.calls('POST /imports/users')).to.eql([]);

    await click(find(card, 'button', 'Import 2 Users'));
    await shows(card, '2 users were imported.');
    expect(api.calls('POST /imports/users')[0].body.users.map(({ id }) => id)).to.eql(['b', 'c']);
    await until(() => nameOf(focusedElement()) === 'Choose Users File');
  });

  it('shows a long file in parts, and keeps it where the import fails half-way', async () => {
    const users = Array.from({ length: 600 }, (_, index) => user(String(index), 'created'));
    const { card } = await open(
      {
        'POST /imports/users/preview': { users },
        'POST /imports/users': ({ body }) =>
          body.users.length === 500 ? body : apiError(503, 'unavailable', 'Storage is away.'),
      },
      '#users',
    );
    drop(card, 'User.csv');
    await shows(card, 'Showing 50 of 600');
    await click(find(card, 'button', 'Import 600 Users'));
    await shows(card, 'Storage is away.');
    await click(find(card, 'button', 'Show More'));
    await shows(card, 'Showing 200 of 600');
  });

  it('says what is wrong with a file, and reads it again in a chosen encoding', async () => {
    const answer = ({ query }) =>
      query.encoding
        ? { baseVersion: 1, roles: [role('CEO', 'unchanged')] }
        : apiError(422, 'unreadable_file', `${query.name}, line 2: Name it with --encoding.`);
    const { host, card } = await open({ 'POST /imports/roles/preview': answer }, '#roles');
    drop(card, 'Roles.csv');
    await shows(card, 'Roles.csv, line 2: Name it with “Encoding”.');
    await expectAccessible(host);
    await choose(find(card, 'select'), 'Shift_JIS');
    await shows(card, 'Everything in Roles.csv is here already.');
    expect(all(card, '.brand')).to.eql([]);
  });

  it('deploys roles after a review, against the version that it previewed', async () => {
    const roles = [role('CEO', 'unchanged'), role('Agent', 'created')];
    const changes = [{ type: 'Role', name: 'Agent', before: null, after: roles[1].record }];
    const deployment = {
      id: 'd1',
      status: 'Succeeded',
      done: true,
      success: true,
      failures: [],
      changes,
    };
    const { api, host, card } = await open(
      {
        'POST /imports/roles/preview': { baseVersion: 7, roles },
        'POST /access/impact': { users: [], roles: [], failures: [], changes },
        'POST /deployments': deployment,
        'GET /deployments/:id': deployment,
      },
      '#roles',
    );
    drop(card, 'UserRole.csv');
    await click(find(card, 'button', 'Review and Import 1 Role'));
    await click(find(host, 'button:not([disabled], [aria-disabled=true])', 'Deploy'));
    await shows(card, '1 role was imported.');
    expect(api.calls('POST /deployments')[0].body).to.deep.include({
      records: [roles[1].record],
      baseVersion: 7,
    });
  });
});
