import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertError, createStorage, ok, record, startTestServer } from '../support/server.js';

const rule = (name: string, category: string, permittedRoles = ['HR'], rest = {}) =>
  record('VisibilityRule', name, { category, permittedRoles, ...rest });
const problems = ({ failures }) =>
  failures.map(({ name, problem }) => `${name}: ${problem}`).join('\n');

describe('deployments', () => {
  let server, admin, sales;
  const categoryOf = async (file) => ok(await admin.get(`/files/${file.id}`)).category;
  const rollBack = async ({ id }) => admin.settled(await admin.post(`/deployments/${id}/rollback`));

  before(async () => {
    ({ admin } = server = await startTestServer());
    sales = server.as('sales', { role: 'Sales' });
    await admin.deploy([
      record('Role', 'HR', { parent: 'CEO' }),
      record('Role', 'Sales'),
      record('Role', 'CEO'),
    ]);
  });
  after(() => server.close());

  it('answers 202 at once, fills in defaults, and leaves other records alone', async () => {
    const accepted = await admin.post('/deployments', {
      records: [{ type: 'VisibilityRule', name: 'Plain', fields: { category: ' Plain ' } }],
    });
    assert.deepEqual(
      [accepted.status, accepted.body.status, accepted.body.done],
      [202, 'Pending', false],
    );
    assert.equal((await admin.settled(accepted)).status, 'Succeeded');
    assert.deepEqual(ok(await admin.get('/metadata?type=VisibilityRule')).records[0].fields, {
      category: 'Plain',
      description: '',
      permittedRoles: [],
      active: true,
      includeSuperiors: false,
    });
    assert.equal(ok(await admin.get('/metadata?type=Role')).records.length, 3);
  });

  it('lists every problem, and applies none of the records', async () => {
    const earlier = ok(await admin.get('/metadata'));
    const failed = await admin.tryDeploy([
      record('Role', 'Fine'),
      record('Role', 'bad__name'),
      record('Role', 'Hen', { parent: 'Egg' }),
      record('Role', 'Egg', { parent: 'Hen' }),
      rule('Long', 'x'.repeat(81), ['Nobody']),
      rule('Typo', 'Typo', [], { permitedRoles: ['HR'] }),
      record('Rule', 'Untyped'),
    ]);
    assert.equal(failed.status, 'Failed');
    for (const expected of [
      /bad__name: name/,
      /Hen: .*cycle/,
      /Long: .*80/,
      /Long: .*no Role "Nobody"/,
      /Typo: .*permitedRoles/,
      /Untyped: type/,
    ]) {
      assert.match(problems(failed), expected);
    }
    assert.deepEqual(ok(await admin.get('/metadata')), earlier);
  });

  it('refuses a body of the wrong shape, or past a limit, at once', async () => {
    assertError(await admin.post('/deployments', '{"records": ['), 400, 'invalid_json');
    assertError(
      await admin.post('/deployments', { records: {} }),
      400,
      'invalid_request',
      /records/,
    );
    assertError(
      await admin.post('/deployments', { records: [], checkonly: true }),
      400,
      'invalid_request',
      /checkonly/,
    );
    assertError(
      await admin.post('/deployments', '['.repeat(5000) + ']'.repeat(5000)),
      400,
      'invalid_json',
      /deeper/,
    );
    assertError(
      await admin.post('/deployments', ' '.repeat(16 * 1024 * 1024 + 1)),
      413,
      'body_too_large',
      /16 MB/,
    );
  });

  it('changes nothing with checkOnly, and fails on a stale baseVersion', async () => {
    const { version } = ok(await admin.get('/metadata'));
    const checked = await admin.deploy([record('Role', 'Maybe')], { checkOnly: true });
    assert.deepEqual(
      [checked.changes.length, ok(await admin.get('/metadata')).version],
      [1, version],
    );
    await admin.deploy([record('Role', 'First')], { baseVersion: version });
    const second = await admin.tryDeploy([record('Role', 'Second')], { baseVersion: version });
    assert.deepEqual(
      second.failures.map(({ code }) => code),
      ['stale_version'],
    );
  });

  it('says what names a role that cannot be deleted', async () => {
    await admin.deploy([rule('Names_HR', 'Names')]);
    ok(await admin.put('/users/rep', { role: 'Sales' }));
    const doomed = ['HR', 'Sales'].map((name) => ({ type: 'Role', name }));
    assert.match(
      problems(await admin.tryDeploy([], { delete: doomed })),
      /HR: .*VisibilityRule Names_HR\.\nSales: .*rep\./,
    );
    assert.match(
      problems(await admin.tryDeploy([], { delete: [{ type: 'Role', name: 'CEO' }] })),
      /Role HR/,
    );
    const shipped = [{ type: 'PermissionSet', name: 'Administrator' }];
    assert.match(problems(await admin.tryDeploy([], { delete: shipped })), /ships with Fileward/);
  });

  it('lets Manage_Categories deploy, see and roll back only visibility rules', async () => {
    const manager = server.as('manager', { permissionSets: ['Manage_Categories'] });
    const own = await manager.deploy([rule('Managed', 'Managed')]);
    const others = await admin.deploy([record('Team', 'VIP')]);
    assertError(await manager.post('/deployments', { records: [record('Role', 'Mine')] }), 403);
    assertError(
      await manager.post('/deployments', { records: [], delete: [{ type: 'Team', name: 'VIP' }] }),
      403,
    );
    assertError(await manager.get(`/deployments/${others.id}`), 404);
    assertError(await manager.post(`/deployments/${others.id}/rollback`), 404);
    assertError(await manager.get('/metadata?type=Team'), 403);
    assert.deepEqual(
      new Set(ok(await manager.get('/metadata')).records.map(({ type }) => type)),
      new Set(['Role', 'VisibilityRule']),
    );
    assertError(await sales.get(`/deployments/${own.id}`), 403);
    assertError(await sales.get('/metadata'), 403);
  });

  it('renames a category with its files, and a rollback renames it back', async () => {
    await admin.deploy([rule('Pay_1', 'Pay'), rule('Pay_2', 'PAY')]);
    const file = await admin.upload('acct', 'pay.pdf', { category: ' pay ' });
    const renamed = await admin.deploy([rule('Pay_1', 'Salaries'), rule('Pay_2', 'Salaries')]);
    assert.equal(await categoryOf(file), 'Salaries');
    assertError(await sales.get(`/files/${file.id}`), 404);
    assertError(
      await admin.put(`/files/${file.id}/category`, { category: 'Pay' }),
      422,
      'unknown_category',
    );
    assert.equal((await rollBack(renamed)).kind, 'rollback');
    assert.equal(await categoryOf(file), 'Pay');
    assertError(await sales.get(`/files/${file.id}`), 404);
  });

  it('never opens files through a partial move, a merge or a swap', async () => {
    await admin.deploy([
      rule('A_1', 'A'),
      rule('A_2', 'A', [], { active: false }),
      rule('B_1', 'B', ['Sales']),
    ]);
    const file = await admin.upload('acct', 'a.pdf', { category: 'A' });
    const move = (category: string) => [rule('A_1', category), rule('A_2', category)];
    assert.match(
      problems(await admin.tryDeploy([rule('A_1', 'C')])),
      /1 file in "A" with no active rule/,
    );
    assert.match(problems(await admin.tryDeploy(move('b'))), /already exists/);
    assert.match(
      problems(await admin.tryDeploy([...move('B'), rule('B_1', 'A', ['Sales'])])),
      /already exists/,
    );
    const split = await admin.deploy([rule('A_2', 'C')]);
    assert.equal(await categoryOf(file), 'A');
    assert.ok((await rollBack(split)).success);
    assertError(await sales.get(`/files/${file.id}`), 404);
  });

  it('opens files while their rules are inactive, and hides them again', async () => {
    await admin.deploy([rule('Legal', 'Legal')]);
    const file = await admin.upload('acct', 'legal.pdf', { category: 'Legal' });
    await admin.deploy([rule('Legal', 'Legal', ['HR'], { active: false })]);
    assert.equal(ok(await sales.get(`/files/${file.id}`)).category, 'Legal');
    await admin.deploy([rule('Legal', 'Legal')]);
    assertError(await sales.get(`/files/${file.id}`), 404);
  });

  it('fails a rollback over a later change, and refuses one of what was never applied', async () => {
    const first = await admin.deploy([rule('Twice', 'Twice')]);
    await admin.deploy([rule('Twice', 'Twice', ['Sales'])]);
    const failed = await rollBack(first);
    assert.deepEqual(
      failed.failures.map(({ name, code }) => [name, code]),
      [['Twice', 'changed_since']],
    );
    assertError(
      await admin.post(`/deployments/${failed.id}/rollback`),
      409,
      'nothing_to_roll_back',
    );
    const { deployments } = ok(await admin.get('/deployments?limit=2'));
    assert.deepEqual(
      deployments.map(({ status, authorId }) => [status, authorId]),
      [
        ['Failed', 'admin'],
        ['Succeeded', 'admin'],
      ],
    );
  });

  it('takes 2,000 roles in one chain', async () => {
    const roles = Array.from({ length: 2000 }, (_, n) =>
      record('Role', `Level_${n}`, { parent: n ? `Level_${n - 1}` : null }),
    );
    await admin.deploy([
      ...roles,
      rule('Deep', 'Deep', ['Level_1999'], { includeSuperiors: true }),
    ]);
    const file = await admin.upload('acct', 'deep.pdf', { category: 'Deep' });
    ok(await server.as('top', { role: 'Level_0' }).get(`/files/${file.id}`));
  });
});

describe('the deployment queue', () => {
  it('cancels what is pending, and runs the rest in order after a restart', async (test) => {
    const storage = await createStorage();
    const stopped = await startTestServer({ storage });
    await stopped.stop();
    const queue = (...records) => stopped.admin.post('/deployments', { records });
    const canceled = ok(await queue(record('Role', 'Never')));
    await queue(record('Role', 'Parent'));
    const last = await queue(record('Role', 'Child', { parent: 'Parent' }));
    assert.equal(
      ok(await stopped.admin.post(`/deployments/${canceled.id}/cancel`)).status,
      'Canceled',
    );
    await stopped.close();

    const { admin, close } = await startTestServer({ storage });
    test.after(() => close().then(storage.remove));
    assert.ok((await admin.settled(last)).success);
    assert.deepEqual(
      ok(await admin.get('/metadata?type=Role')).records.map(({ name }) => name),
      ['Child', 'Parent'],
    );
    assertError(await admin.post(`/deployments/${last.body.id}/cancel`), 409, 'already_done');
  });
});
