import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertError, ok, record, startTestServer } from '../support/server.js';

const rule = (permittedRoles: string[], rest = {}) =>
  record('VisibilityRule', 'HR', { category: 'HR Documents', permittedRoles, ...rest });
const person = (name: string, role: string | null, ...sets: string[]) => ({
  name,
  role,
  permissionSets: ['Fileward_User', ...sets],
});

describe('knowing the effect', () => {
  let server, admin, review, diary;

  before(async () => {
    server = await startTestServer();
    admin = server.admin;
    await admin.deploy([
      record('Role', 'HR_Manager'),
      record('Role', 'Sales_Rep'),
      rule(['HR_Manager']),
    ]);
    ok(await admin.put('/users/hr', person('HR manager', 'HR_Manager')));
    ok(await admin.put('/users/sales', person('Sales rep', 'Sales_Rep')));
    ok(await admin.put('/users/auditor', person('Auditor', 'Sales_Rep', 'View_Private_Documents')));
    ok(await admin.put('/users/gone', { ...person('Leaver', 'Sales_Rep'), active: false }));
    review = await admin.upload('acct', 'review.pdf', { category: 'HR Documents' });
    diary = await server.as('hr').upload('acct', 'secret-diary.txt', { private: true });
    await admin.upload('acct', 'pay.pdf', { category: 'HR Documents', private: true });
  });
  after(() => server.close());

  it('counts gains and losses by user and by role, and changes nothing', async () => {
    const { version } = ok(await admin.get('/metadata'));
    const impact = ok(await admin.post('/access/impact', { records: [rule(['Sales_Rep'])] }));
    assert.deepEqual(
      impact.users.map((user) => [user.id, user.filesGained, user.filesLost]),
      [
        ['auditor', 2, 0],
        ['sales', 1, 0],
        ['hr', 0, 1],
      ],
    );
    assert.deepEqual(
      impact.roles.map((role) => [role.role, role.users, role.filesGained, role.filesLost]),
      [
        ['Sales_Rep', 2, 2, 0],
        ['HR_Manager', 1, 0, 1],
      ],
    );
    assert.equal(ok(await admin.get('/metadata')).version, version);
  });

  it('lets a category manager preview only rules, and shows them no names', async () => {
    const manager = server.as('manager', { permissionSets: ['Manage_Categories'] });
    const impact = ok(await manager.post('/access/impact', { records: [rule([])] }));
    assert.deepEqual(
      impact.users.map(({ id, name }) => [id, name]),
      [['hr', undefined]],
    );
    assertError(await manager.post('/access/impact', { records: [record('Role', 'X')] }), 403);
    assertError(await manager.get(`/access/explain?user=hr&file=${review.id}`), 403);
    assertError(await server.as('sales').post('/access/impact', { records: [] }), 403);
  });

  it('previews a rollback', async () => {
    const { id } = await admin.deploy([rule(['HR_Manager'], { active: false })]);
    const impact = ok(await admin.post('/access/impact', { rollbackOf: id }));
    assert.deepEqual(
      impact.users.map((user) => [user.id, user.filesLost]),
      [
        ['auditor', 2],
        ['sales', 1],
      ],
    );
    assert.deepEqual(ok(await admin.get('/access/review')).warnings, [
      { kind: 'inactive_rule', subject: 'HR Documents', count: 2 },
    ]);
    assert.ok((await admin.settled(await admin.post(`/deployments/${id}/rollback`))).success);
  });

  it('explains each gate and names the rule that decided', async () => {
    const { visible, gates } = ok(await admin.get(`/access/explain?user=sales&file=${review.id}`));
    assert.equal(visible, false);
    assert.deepEqual(
      gates.map(({ passed }) => passed),
      [true, true, true, true, true, false],
    );
    assert.deepEqual(gates[5].rules, [{ type: 'VisibilityRule', name: 'HR' }]);
    const leaver = ok(await admin.get('/access/explain?user=gone&record=acct'));
    assert.deepEqual([leaver.visible, leaver.gates[0].reason], [false, 'The user is deactivated.']);
  });

  it('explains a file that its caller cannot see without naming it', async () => {
    const answer = await admin.get(`/access/explain?user=sales&file=${diary.id}`);
    assert.equal(ok(answer).gates[4].passed, false);
    assert.doesNotMatch(answer.bytes.toString(), /secret-diary/);
    const { users } = ok(await admin.get(`/access/viewers?file=${diary.id}`));
    assert.deepEqual(
      users.map(({ id }) => id),
      ['auditor', 'hr'],
    );
  });

  it('views as a user: read-only, audited, and no wider than the administrator', async () => {
    const asHr = admin.withHeaders({ 'Fileward-View-As': 'hr' });
    const { files, total } = ok(await asHr.get('/records/acct/files?mode=Isolated'));
    assert.deepEqual([total, files[0].name, files[0].can], [1, 'review.pdf', ['download']]);
    assertError(await asHr.put(`/files/${review.id}/private`, { private: true }), 403, 'read_only');
    const { entries } = ok(await admin.get('/audit?action=user.viewedAs'));
    assert.deepEqual(
      entries.map(({ userId, details }) => [userId, details.user]),
      [['admin', 'hr']],
    );
    assertError(await server.as('sales').get('/me', { 'Fileward-View-As': 'hr' }), 403);
    assertError(await server.as('sales').get('/me', { 'Fileward-View-As': 'nobody' }), 403);
  });

  it('reviews roles by category, warns of an unseen one, and exports no formula', async () => {
    await admin.deploy([record('VisibilityRule', 'Vault', { category: '=Vault' })]);
    const { categories, warnings } = ok(await admin.get('/access/review'));
    assert.deepEqual(
      categories.map(({ name, roles }) => [name, roles]),
      [
        ['=Vault', []],
        ['HR Documents', ['HR_Manager']],
      ],
    );
    assert.deepEqual(warnings, [{ kind: 'category_unseen', subject: '=Vault', count: 0 }]);
    assert.deepEqual(
      ok(await admin.get('/access/review.csv'))
        .trim()
        .split('\r\n'),
      [
        "Role,Label,'=Vault,HR Documents",
        'HR_Manager,HR_Manager,hidden,visible',
        'Sales_Rep,Sales_Rep,hidden,hidden',
      ],
    );
  });

  it('fails a deployment that breaks an access test, and names the test', async () => {
    await admin.deploy([
      record('AccessTest', 'Sales_Out', {
        role: 'Sales_Rep',
        category: 'hr documents',
        expect: 'hidden',
      }),
      record('AccessTest', 'HR_In', { user: 'hr', file: review.id, expect: 'visible' }),
    ]);
    const broken = async (records, rest = {}) =>
      (await admin.tryDeploy(records, rest)).failures.map(({ name }) => name);
    assert.deepEqual(await broken([rule(['Sales_Rep'])]), ['HR_In', 'Sales_Out']);
    assert.deepEqual(await broken([rule(['HR_Manager'], { active: false })]), ['Sales_Out']);
    assert.deepEqual(await broken([], { delete: [{ type: 'VisibilityRule', name: 'HR' }] }), [
      'Sales_Out',
    ]);
    assert.deepEqual(await broken([rule(['HR_Manager'], { category: 'People' })]), ['Sales_Out']);
    assertError(await server.as('sales').get(`/files/${review.id}`), 404);
  });

  it('does not blame a deployment for a test that a change of users broke', async () => {
    ok(await admin.put('/users/hr', person('HR manager', null)));
    assert.ok((await admin.tryDeploy([record('Role', 'Unrelated')])).success);
  });
});
