import assert from 'node:assert/strict';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { isApiName } from '../../../components/client/api-name.js';
import { ReadError } from '../../../server/readers/read-error.js';
import { bytesSource } from '../../../server/readers/source.js';
import { readRoles } from '../../../server/salesforce/data-export/roles.js';
import { readUsers } from '../../../server/salesforce/data-export/users.js';
import { csv, folderWith, runCommand } from '../../support/cli.js';
import { assertProperty } from '../../support/properties.js';
import { assertError, ok, record, startTestServer } from '../../support/server.js';

const NONE = '000000000000000AAA';
const ROLES = [
  { Id: '00E000000000012EAA', Name: 'VP, Sales & Marketing', ParentRoleId: '00E000000000011EAA' },
  { Id: '00E000000000011EAA', Name: 'CEO', ParentRoleId: NONE },
  { Id: '00E000000000013EAA', Name: '2nd Line Support', ParentRoleId: '00E000000000011EAA' },
];
const user = (ID, LASTNAME, ISACTIVE, USERROLEID) => ({
  ID,
  FIRSTNAME: '',
  LASTNAME,
  ISACTIVE,
  USERROLEID,
});
const USERS = [
  user('005000000000011AAA', 'Head of sales', '1', '00E000000000012'),
  user('005000000000012AAA', 'Integration', '1', NONE),
  user('005000000000013AAA', 'Former agent', '0', '00E000000000013EAA'),
];

describe('importing roles and users', () => {
  let server;
  beforeEach(async () => (server = await startTestServer({ listening: true })));
  afterEach(() => server.close());

  async function run(kind, content, ...args) {
    const folder = await folderWith(server, {
      'in.csv': Array.isArray(content) ? csv(content) : content,
    });
    return runCommand(server, ['import', kind, join(folder, 'in.csv'), ...args]);
  }
  const roles = async () => ok(await server.admin.get('/metadata?type=Role')).records;
  const userWith = async (id) => ok(await server.admin.get(`/users/${id}`));
  const auditHead = async () => ok(await server.admin.get('/audit?limit=1')).entries[0].seq;

  it('gives roles valid names and their parents, though a child comes first', async () => {
    assert.match((await run('roles', ROLES, '--dry-run')).out, /Roles: 3 created.*dry run/);
    assert.deepEqual(await roles(), []);
    assert.equal((await run('roles', ROLES)).code, 0);
    assert.deepEqual(
      (await roles()).map(({ name, label, fields }) => [name, label, fields.parent]),
      [
        ['CEO', 'CEO', null],
        ['VP_Sales_Marketing', 'VP, Sales & Marketing', 'CEO'],
        ['X2nd_Line_Support', '2nd Line Support', 'CEO'],
      ],
    );
  });

  it('gives users their role by either form of its id, and base access', async () => {
    await run('roles', ROLES);
    assert.equal((await run('users', USERS, '--dry-run', '--json')).json.created, 3);
    assertError(await server.admin.get(`/users/${USERS[0].ID}`), 404);
    await run('users', USERS);
    const users = await Promise.all(USERS.map(({ ID }) => userWith(ID.slice(0, 15))));
    assert.deepEqual(
      users.map(({ name, role, active, permissionSets }) => [name, role, active, permissionSets]),
      [
        ['Head of sales', 'VP_Sales_Marketing', true, ['Fileward_User']],
        ['Integration', null, true, ['Fileward_User']],
        ['Former agent', 'X2nd_Line_Support', false, ['Fileward_User']],
      ],
    );
  });

  it('changes nothing when run again, and later only what the export changed', async () => {
    await run('roles', ROLES);
    await run('users', USERS);
    ok(
      await server.admin.put(`/users/${USERS[1].ID}`, {
        name: 'Integration',
        permissionSets: ['Global_View'],
      }),
    );
    const head = await auditHead();
    assert.equal((await run('roles', ROLES.toReversed(), '--json')).json.unchanged, 3);
    assert.equal((await run('users', USERS, '--json')).json.unchanged, 3);
    assert.equal(await auditHead(), head);

    await run('roles', [{ ...ROLES[0], Name: 'Chief Revenue Officer' }]);
    await run('users', [{ ...USERS[1], USERROLEID: ROLES[0].Id }]);
    const { role, permissionSets } = await userWith(USERS[1].ID);
    assert.deepEqual(
      [role, permissionSets, (await roles()).length],
      ['VP_Sales_Marketing', ['Global_View'], 3],
    );
  });

  it('joins a row to the role that came from XML, which rules already name', async () => {
    await server.admin.deploy([{ ...record('Role', 'VP_Sales'), label: ROLES[0].Name }]);
    await run('roles', ROLES);
    await run('users', USERS);
    assert.deepEqual([(await userWith(USERS[0].ID)).role, (await roles()).length], ['VP_Sales', 3]);
  });

  it('names the row at fault, and imports none of the file', async () => {
    const cycle = [
      { ...ROLES[0], ParentRoleId: ROLES[2].Id },
      { ...ROLES[2], ParentRoleId: ROLES[0].Id },
    ];
    for (const [kind, rows, message] of [
      ['users', USERS.slice(1), /row 3, column USERROLEID: .*Import UserRole.csv first/],
      ['users', [USERS[1], USERS[1]], /row 3, column ID: Row 2 has the same id/],
      ['roles', [ROLES[0]], /row 2, column ParentRoleId: No role/],
      ['roles', [{ ...ROLES[1], Id: '0.00E+00' }], /spreadsheet may have turned it into a number/],
      ['roles', cycle, /role VP_Sales_Marketing: .*cycle/],
      ['roles', USERS, /The column Name is missing/],
    ]) {
      const { code, out, err } = await run(kind, rows);
      assert.equal(code, 1);
      assert.match(out + err, message);
    }
    assert.deepEqual(await roles(), []);
    assertError(await server.admin.get(`/users/${USERS[1].ID}`), 404);
  });

  it('previews an uploaded file as a spreadsheet saved it, for an Administrator alone', async () => {
    const saved = iconv.encode(
      `Rollen\r\n\r\nID;NAME;PARENTROLEID\r\n${ROLES[1].Id};Geschäftsführung;\r\n`,
      'windows-1252',
    );
    const [{ change, record }] = ok(await server.admin.post('/imports/roles/preview', saved)).roles;
    assert.deepEqual(
      [change, record.name, record.label],
      ['created', 'Geschaftsfuhrung', 'Geschäftsführung'],
    );
    assertError(
      await server.admin.post('/imports/users/preview?name=User.csv', csv(USERS)),
      422,
      'unreadable_file',
      /^User.csv, row 2/,
    );

    const manager = server.as('manager', { permissionSets: ['Manage_Categories'] });
    for (const [method, route, body] of [
      ['POST', '/imports/roles/preview', saved],
      ['POST', '/imports/users/preview', csv(USERS)],
      ['POST', '/imports/users', { users: [], dryRun: true }],
      ['POST', '/imports/files', { documents: [], dryRun: true }],
      ['PUT', '/imports/files/a/versions/b', 'bytes'],
    ]) {
      assertError(await manager.request(method, route, body), 403, 'missing_permission');
    }
  });
});

describe('generated exports', () => {
  it('derives valid, distinct names from any labels, whatever the order of the rows', () =>
    assertProperty(
      fc.asyncProperty(
        fc.array(fc.string({ unit: fc.constantFrom(...'aA1_- é人', 'x'.repeat(40)) }), {
          minLength: 1,
        }),
        async (labels) => {
          const rows = labels.map((label, index) => ({
            Id: `00E${String(index).padStart(12, '0')}`,
            Name: `${label}.`,
            ParentRoleId: '',
          }));
          const [names, reversed] = await Promise.all(
            [rows, rows.toReversed()].map(async (list) =>
              (await readRoles(bytesSource('in.csv', csv(list)), [])).map(
                ({ record }) => record.name,
              ),
            ),
          );
          assert.ok(names.every(isApiName));
          assert.equal(new Set(names.map((name) => name.toLowerCase())).size, rows.length);
          assert.deepEqual(reversed, names);
        },
      ),
      5,
    ));

  it('gives a result or a ReadError for any cells', () => {
    const cell = fc.oneof(
      fc.constantFrom('', NONE, ROLES[0].Id, ROLES[1].Id, '1', 'false', 'CEO', 'a__b'),
      fc.string({ unit: 'binary', maxLength: 5 }),
    );
    return assertProperty(
      fc.asyncProperty(
        fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { maxLength: 3 }),
        async (rows) => {
          const source = bytesSource(
            'in.csv',
            csv(rows, ['Id', 'Name', 'ParentRoleId', 'DeveloperName', 'IsActive', 'UserRoleId']),
          );
          for (const { status, reason } of await Promise.allSettled([
            readRoles(source, []),
            readUsers(source, new Map()),
          ])) {
            assert.ok(status === 'fulfilled' || reason instanceof ReadError, reason);
          }
        },
      ),
      15,
    );
  });
});
