import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { z } from 'zod';
import { Progress } from '../../server/cli/progress.js';
import { METADATA_TYPES } from '../../server/features.js';
import { diffLines } from '../../server/metadata-files/diff.js';
import { folderWith, runCommand, writeFiles } from '../support/cli.js';
import { assertError, ok, record, startTestServer } from '../support/server.js';

let server;
before(async () => (server = await startTestServer({ listening: true, demo: true })));
after(() => server.close());

const metadata = (...args) => runCommand(server, ['metadata', ...args]);
const version = async () => ok(await server.admin.get('/metadata')).version;
/** Production withholds the demo's page, which has private parts. */
const wholeMetadata = async () =>
  ok(await server.admin.get('/metadata?drafts=false', { 'Fileward-Stage': 'staging' })).records;
const namesOf = async (type) =>
  ok(await server.admin.get(`/metadata?type=${type}`)).records.map(({ name }) => name);
const filesOf = (...records) =>
  Object.fromEntries(records.map((item) => [`${item.type}/${item.name}.json`, item]));
const folderOf = (...records) => folderWith(server, filesOf(...records));

describe('metadata retrieve', () => {
  it('writes every record, and deploying or retrieving them again changes nothing', async () => {
    await server.admin.deploy([
      record('UserField', 'Desk', { type: 'text' }),
      record('UploadRule', 'Large', { maxFileSize: 500 }),
      record('Label', 'Undo_nl', { key: 'common.undo', language: 'nl', text: 'Terugdraaien' }),
      record('AccessTest', 'Sales_Out', {
        role: 'Sales_Rep',
        category: 'HR Documents',
        expect: 'hidden',
      }),
    ]);
    const folder = await folderWith(server);
    const records = await wholeMetadata();
    assert.deepEqual(new Set(records.map(({ type }) => type)), new Set(METADATA_TYPES.keys()));
    const earlier = await version();
    assert.equal(
      (await metadata('retrieve', folder, '--json')).json.written.length,
      records.length,
    );
    for (const item of records) {
      const text = await readFile(join(folder, item.type, `${item.name}.json`), 'utf8');
      assert.equal(text, `${JSON.stringify(item, null, 2)}\n`);
    }
    const { code, json } = await metadata('deploy', folder, '--prune', '--json');
    assert.deepEqual([code, json.format, json.changes, await version()], [0, 'json', [], earlier]);
    assert.deepEqual((await metadata('retrieve', folder, '--json')).json.written, []);
  });

  it('writes the demo for Salesforce, and deploying that changes nothing either', async () => {
    const folder = await folderWith(server);
    const earlier = await version();
    const { skipped } = (await metadata('retrieve', folder, '--format', 'sfdx', '--json')).json;
    assert.ok(skipped.Page && skipped.Report && skipped.RowPermission);
    const { code, json } = await metadata('deploy', folder, '--prune', '--json');
    assert.deepEqual([code, json.format, json.changes, await version()], [0, 'sfdx', [], earlier]);
  });

  it('keeps a file that is not deployed until told to prune, and never touches other files', async () => {
    const folder = await folderWith(server, {
      ...filesOf(record('Role', 'Planned'), record('Team', 'Planned')),
      'Role/README.md': 'Notes',
    });
    assert.match(
      (await metadata('retrieve', folder, '--type', 'Role')).out,
      /Not deployed: .*Role.Planned\.json/,
    );
    assert.ok(existsSync(join(folder, 'Role/Planned.json')));
    await metadata('retrieve', folder, '--type', 'Role', '--prune');
    const left = ['Role/Planned.json', 'Team/Planned.json', 'Role/README.md', 'Settings'].map(
      (path) => existsSync(join(folder, path)),
    );
    assert.deepEqual(left, [false, true, true, false]);
    assert.equal((await metadata('retrieve', folder, '--type', 'Roles')).code, 2);
  });

  it('writes a JSON Schema for each type, which its records name and meet', async () => {
    const folder = await folderWith(server);
    await metadata('retrieve', folder, '--schemas');
    const read = async (...path) => JSON.parse(await readFile(join(folder, ...path), 'utf8'));
    for (const type of METADATA_TYPES.keys()) {
      const schema = z.fromJSONSchema(await read('.schemas', `${type}.schema.json`));
      for (const name of await namesOf(type)) {
        const file = await read(type, `${name}.json`);
        assert.equal(file.$schema, `../.schemas/${type}.schema.json`);
        assert.equal(schema.safeParse(file).error, undefined);
      }
      assert.equal(schema.safeParse(record(type, 'Misspelt', { colour: 1 })).success, false);
    }
    assert.deepEqual((await metadata('retrieve', folder, '--json')).json.written, []);
    assert.deepEqual((await metadata('deploy', folder, '--json')).json.changes, []);
    assertError(await server.as('staff').get('/metadata/schemas'), 403);
  });
});

describe('metadata validate and deploy', () => {
  it('prints the differences and the impact, and only deploy applies them', async () => {
    const rule = (...permittedRoles) =>
      record('VisibilityRule', 'Payroll', { category: 'Payroll', permittedRoles });
    await server.admin.deploy([record('Role', 'Clerk'), record('Role', 'Auditor'), rule('Clerk')]);
    for (const role of ['Clerk', 'Auditor'])
      ok(
        await server.admin.put(`/users/${role.toLowerCase()}`, {
          role,
          permissionSets: ['Fileward_User'],
        }),
      );
    await server.admin.upload('payroll-1', 'salaries.txt', { category: 'Payroll' });
    const folder = await folderOf(rule('Auditor'));
    const earlier = await version();

    const { code, out, err } = await metadata('validate', folder);
    assert.equal(code, 0);
    assert.match(
      out,
      /~ VisibilityRule\/Payroll\n +permittedRoles: - "Clerk"\n +permittedRoles: \+ "Auditor"/,
    );
    assert.match(out, /User auditor: GAINS 1 file\n +User clerk: loses 1 file/);
    assert.match(err, /Validating 1 record/);
    const stopped = await metadata('validate', folder, '--fail-on', 'gain', '--json');
    assert.deepEqual(
      [stopped.code, stopped.json.impact.users.length, await version()],
      [4, 2, earlier],
    );

    assert.match(
      (await metadata('deploy', folder, '--base-version', String(earlier))).out,
      /Deployed 1 change/,
    );
    assert.equal((await metadata('validate', folder, '--fail-on', 'change')).code, 0);
    assert.equal((await metadata('deploy', folder, '--base-version', String(earlier))).code, 1);
  });

  it('names the file and the field of everything that the server refuses, and deploys none of it', async () => {
    const folder = await folderOf(
      record('Role', 'Sound'),
      record('Role', 'Orphan', { parent: 'Nobody' }),
      record('VisibilityRule', 'Odd', { category: 'Odd', active: 'yes' }),
    );
    const { code, out } = await metadata('deploy', folder);
    assert.equal(code, 1);
    assert.match(out, /Role.Orphan\.json: parent: .*Nobody/);
    assert.match(out, /VisibilityRule.Odd\.json: active: /);
    assert.ok(!(await namesOf('Role')).includes('Sound'));
  });

  it('lists every file that cannot be read, by line or field', async () => {
    const folder = await folderWith(server, {
      'Role/Broken.json': '{\n  "label": "x",\n}',
      'Role/Copy.json': record('Role', 'Original'),
      'Role/Flat.json': { fields: [] },
      'Role/Padded.json': { label: 'x\0' },
      'package.json': { type: 'module' },
    });
    const { code, json } = await metadata('validate', folder, '--json');
    assert.deepEqual(
      [
        code,
        json.success,
        json.failures.map(({ file, line, field }) => [
          file.slice(folder.length + 6),
          line ?? field,
        ]),
      ],
      [
        1,
        false,
        [
          ['Broken.json', 3],
          ['Copy.json', 'name'],
          ['Flat.json', 'fields'],
          ['Padded.json', 'label'],
        ],
      ],
    );
  });

  it('deletes by name, or what has no file among the types in the folder', async () => {
    await server.admin.deploy(['Red', 'Green', 'Blue'].map((name) => record('Team', name)));
    const folder = await folderWith(server);
    assert.match((await metadata('deploy', folder, '--delete', 'Team/Red')).out, /^- Team\/Red$/m);
    const kept = (await namesOf('Team')).filter((name) => name !== 'Green');
    await writeFiles(folder, Object.fromEntries(kept.map((name) => [`Team/${name}.json`, {}])));
    const { json } = await metadata('deploy', folder, '--prune', '--json');
    assert.deepEqual(
      json.changes.filter(({ after }) => !after).map(({ name }) => name),
      ['Green'],
    );
  });

  it('tells faulty input, a wrong call and a server problem apart', async () => {
    const folder = await folderOf(record('Role', 'Any'));
    const codes = [
      await metadata('deploy', join(folder, 'absent')),
      await metadata('deploy', await folderWith(server)),
      await metadata('deploy', folder, '--url', 'files.example'),
      await metadata('deploy', folder, '--token', 'forged'),
      await runCommand(server, ['metadata', 'deploy', folder], server.as('staff')),
    ].map(({ code }) => code);
    assert.deepEqual(codes, [1, 1, 2, 3, 3]);
    assert.equal(
      (await metadata('deploy', folder, '--token', 'forged', '--json')).json.error.code,
      'invalid_token',
    );
  });

  it('keeps a label from steering the terminal', async () => {
    const { out } = await metadata(
      'deploy',
      await folderOf({ ...record('Team', 'Loud'), label: 'a\u009b2J\u202eb' }),
    );
    assert.match(out, /label: "a\\u009b2J\\u202eb"/);
  });
});

describe('differences', () => {
  it('go down to the value inside a list of objects', () => {
    const app = (update) =>
      record('App', 'Desk', {
        roles: [{ name: 'A' }, { name: 'B', objects: { Case: { update } } }],
      });
    assert.deepEqual(
      diffLines({ type: 'App', name: 'Desk', before: app(false), after: app(true) }),
      ['~ App/Desk', '    roles.1.objects.Case.update: false → true'],
    );
  });
});

describe('progress', () => {
  it('writes few lines into a log, the last among them', (t) => {
    t.mock.timers.enable({ apis: ['Date'] });
    const lines = [];
    const progress = new Progress({ write: (text) => lines.push(text) });
    for (let done = 1; done <= 2000; done++) progress.update('Importing', done, 2000);
    assert.deepEqual(lines, ['Importing: 1 of 2,000\n', 'Importing: 2,000 of 2,000\n']);
  });
});
