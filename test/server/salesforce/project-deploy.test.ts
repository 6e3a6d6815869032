import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { folderWith, runCommand } from '../../support/cli.js';
import { permissionSetXml, roleXml, ruleXml, xml } from '../../support/salesforce-xml.js';
import { ok, record, startTestServer } from '../../support/server.js';

let server;
before(async () => (server = await startTestServer({ listening: true })));
after(() => server.close());

const metadata = (...args) => runCommand(server, ['metadata', ...args]);
const deploy = async (files, ...args) =>
  (await metadata('deploy', await folderWith(server, files), '--json', ...args)).json;
const deployed = async (type) => ok(await server.admin.get(`/metadata?type=${type}`)).records;
const fieldsOf = async (type, name) =>
  (await deployed(type)).find((item) => item.name === name)?.fields;

describe('deploying from Salesforce', () => {
  it('reads the roles and the rule of an SFDX project, and counts the rest', async () => {
    const base = 'force-app/main/default';
    const result = await deploy({
      'sfdx-project.json': { packageDirectories: [{ path: 'force-app' }] },
      'old-copy/roles/CEO.role-meta.xml': roleXml('Not in a package folder'),
      [`${base}/roles/CEO.role-meta.xml`]: roleXml('CEO'),
      [`${base}/roles/HR_Manager.role-meta.xml`]: roleXml('Manager, People &amp; Culture', 'CEO'),
      [`${base}/roles/Underwriter.role-meta.xml`]: iconv.encode(
        roleXml('Underwriter', 'CEO'),
        'utf-16',
      ),
      [`${base}/customMetadata/pkg__Visibility_Rule.HR_Documents.md-meta.xml`]: ruleXml(
        'HR Documents',
        {
          pkg__Category__c: 'HR Documents',
          pkg__Description__c: null,
          pkg__Is_Active__c: 'true',
          pkg__Permitted_Roles__c: 'CEO; HR_Manager;',
        },
      ),
      [`${base}/customMetadata/Tax_Rate.Standard.md-meta.xml`]: ruleXml('Standard', {}),
      [`${base}/classes/Quote.cls`]: 'public class Quote {}',
      [`${base}/classes/Quote.cls-meta.xml`]: xml('ApexClass', ''),
      [`${base}/README.md`]: '# Notes',
    });
    assert.deepEqual(
      [result.format, result.skipped],
      ['sfdx', { ApexClass: 1, CustomMetadata: 1 }],
    );
    assert.deepEqual(
      (await deployed('Role')).map(({ name, label, fields }) => [name, label, fields.parent]),
      [
        ['CEO', 'CEO', null],
        ['HR_Manager', 'Manager, People & Culture', 'CEO'],
        ['Underwriter', 'Underwriter', 'CEO'],
      ],
    );
    assert.deepEqual(await deployed('VisibilityRule'), [
      {
        ...record('VisibilityRule', 'HR_Documents', {
          category: 'HR Documents',
          description: '',
          permittedRoles: ['CEO', 'HR_Manager'],
          active: true,
          includeSuperiors: false,
        }),
        label: 'HR Documents',
      },
    ]);
  });

  it('merges in the Metadata API layout: nil clears a field, and one left out stays', async () => {
    const fields = {
      category: 'Legal',
      description: 'Contracts',
      permittedRoles: ['Counsel'],
      active: false,
      includeSuperiors: true,
    };
    await server.admin.deploy([
      record('Role', 'Counsel', { externalId: 'x1' }),
      record('VisibilityRule', 'Legal', fields),
    ]);
    await deploy({
      'package.xml': xml('Package', ''),
      'roles/Counsel.role': roleXml('General Counsel'),
      'customMetadata/Visibility_Rule.Legal.md': ruleXml('Legal', { Description__c: null }),
    });
    assert.deepEqual(await fieldsOf('VisibilityRule', 'Legal'), { ...fields, description: '' });
    assert.equal((await fieldsOf('Role', 'Counsel')).externalId, 'x1');
  });

  it('fails on a rule whose category or roles it cannot find, until they are mapped', async () => {
    const files = {
      'customMetadata/Doc_Policy.Board.md-meta.xml': ruleXml('Board', {
        Kind__c: 'Board',
        Who__c: '',
      }),
    };
    const mapping = ['--rule-type', 'Doc_Policy__mdt', '--rule-field', 'category=Kind__c'];
    assert.match((await deploy(files)).failures[0].problem, /nothing to deploy/);
    const [failure] = (await deploy(files, ...mapping)).failures;
    assert.equal(failure.field, 'Permitted_Roles__c');
    assert.match(failure.problem, /Who__c, pass --rule-field permittedRoles=NAME/);
    await deploy(files, ...mapping, '--rule-field', 'permittedRoles=Who__c');
    const { category, permittedRoles, active } = await fieldsOf('VisibilityRule', 'Board');
    assert.deepEqual([category, permittedRoles, active], ['Board', [], true]);
  });

  it('names each faulty file', async () => {
    const { failures } = await deploy({
      'a/Twin.role-meta.xml': roleXml('Twin'),
      'b/Twin.role-meta.xml': roleXml('Twin'),
      'c/Cut.role-meta.xml': roleXml('Cut').replace('</name>', ''),
      'd/Entity.role-meta.xml': '<!DOCTYPE Role><Role/>',
      'e/Other.role-meta.xml': xml('Profile', ''),
      'f/Visibility_Rule.Maybe.md-meta.xml': ruleXml('Maybe', { Is_Active__c: 'maybe' }),
    });
    const expected = [
      /b.Twin.* also defined in .*a.Twin/,
      /Cut.* 4 .*not valid XML/,
      /Entity.* 1 .*DOCTYPE/,
      /Other.*must be <Role>/,
      /Maybe.* Is_Active__c .*neither/,
    ];
    assert.equal(failures.length, expected.length);
    for (const [index, { file, line, field, problem }] of failures.entries())
      assert.match(`${file} ${line ?? field} ${problem}`, expected[index]);
  });

  it('maps custom permissions, and revokes one that the file no longer has', async () => {
    const path = 'permissionsets/Records_Office.permissionset-meta.xml';
    const { skipped } = await deploy({
      [path]: permissionSetXml('Records Office', {
        pkg__Docs_Manage_Categories: true,
        View_Private_Documents: true,
        Administrator: true,
        Fileward_Global_View: false,
      }),
      'permissionsets/Marketing.permissionset-meta.xml': permissionSetXml('Marketing', {
        Send_Mail: true,
      }),
      'permissionsets/Administrator.permissionset-meta.xml': permissionSetXml('Admins', {}),
    });
    assert.deepEqual(skipped, { PermissionSet: 2 });
    assert.deepEqual((await fieldsOf('PermissionSet', 'Records_Office')).permissions, [
      'Manage_Categories',
      'View_Private_Documents',
    ]);
    await deploy({ [path]: permissionSetXml('Records Office', { Manage_Categories: true }) });
    assert.deepEqual((await fieldsOf('PermissionSet', 'Records_Office')).permissions, [
      'Manage_Categories',
    ]);
  });

  it('reads labels by name or by their English text, and leaves untranslated ones alone', async () => {
    const label = (name, value) =>
      `<labels><fullName>${name}</fullName><language>en_US</language><value>${value}</value></labels>`;
    const translation = (name, text) =>
      `<customLabels><label>${text}</label><name>${name}</name></customLabels>`;
    const { skipped } = await deploy({
      'labels/CustomLabels.labels-meta.xml': xml(
        'CustomLabels',
        label('Fileward_common_save', 'Keep') +
          label('Retry_Button', 'Try Again') +
          label('Greeting', 'Good morning to you'),
      ),
      'translations/pt_BR.translation-meta.xml': xml(
        'Translations',
        translation('Fileward_common_save', '<!-- Keep -->') +
          translation('Retry_Button', 'De novo') +
          translation('Greeting', 'Bom dia'),
      ),
    });
    const texts = async (language) =>
      ok(await server.admin.get(`/labels?language=${language}`)).labels;
    assert.deepEqual(
      [(await texts('en'))['common.save'], (await texts('pt-BR'))['common.retry']],
      ['Keep', 'De novo'],
    );
    assert.equal(
      (await deployed('Label')).filter(({ fields }) => fields.key === 'common.save').length,
      1,
    );
    assert.deepEqual(skipped, { CustomLabel: 2, CustomLabelTranslation: 1 });
  });

  it('warns of a role that a CSV import gave another name', async () => {
    await server.admin.deploy([
      { ...record('Role', 'Head_of_IT', { externalId: 'x2' }), label: 'Head of IT' },
    ]);
    const { warnings } = await deploy({ 'roles/CIO.role': roleXml('Head of IT') });
    assert.match(warnings.join(), /CIO.role: Head_of_IT was imported with the same label/);
  });

  it('asks which format is meant where a folder has both', async () => {
    const files = { 'Role/Mixed.json': {}, 'roles/Mixed.role': roleXml('Mixed') };
    assert.match((await deploy(files)).error.message, /--format/);
    assert.equal((await deploy(files, '--format', 'json')).changes.length, 1);
  });
});
