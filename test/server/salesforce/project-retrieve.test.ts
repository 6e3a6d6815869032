import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { Metadata } from '../../../server/metadata/snapshot.js';
import { readProject } from '../../../server/salesforce/project/read-project.js';
import { writeProject } from '../../../server/salesforce/project/write-project.js';
import { folderWith, runCommand, writeFiles } from '../../support/cli.js';
import { assertProperty } from '../../support/properties.js';
import { roleXml, xml } from '../../support/salesforce-xml.js';
import { record, startTestServer } from '../../support/server.js';

let server;
before(async () => (server = await startTestServer({ listening: true })));
after(() => server.close());

const metadata = (...args) => runCommand(server, ['metadata', ...args]);

describe('retrieving for Salesforce', () => {
  it("writes a project that Salesforce's library reads, and that deploys back as no change", async () => {
    await server.admin.deploy([
      { ...record('Role', 'Research', { externalId: 'r1' }), label: 'R&D <"lab">' },
      {
        ...record('VisibilityRule', 'Patents', {
          category: 'Patents',
          description: ' Two\r\nlines ',
          permittedRoles: ['Research'],
        }),
        label: 'Patents, trade marks and all other intellectual property',
      },
      record('PermissionSet', 'Support', { permissions: ['Global_View', 'Fileward_User'] }),
      record('Label', 'Undo_nl', { key: 'common.undo', language: 'nl', text: 'Terugdraaien' }),
    ]);
    const folder = await folderWith(server);
    const { json } = await metadata('retrieve', folder, '--format', 'sfdx', '--json');
    assert.deepEqual([json.records, json.skipped], [4, { Settings: 1 }]);

    process.env.SF_DISABLE_LOG_FILE = 'true';
    const { MetadataResolver } = await import('@salesforce/source-deploy-retrieve');
    const components = new MetadataResolver().getComponentsFromPath(join(folder, 'force-app'));
    const parsed = new Map();
    for (const component of components.flatMap((parent) => [parent, ...parent.getChildren()])) {
      parsed.set(`${component.type.name} ${component.fullName}`, await component.parseXml());
    }
    assert.equal(parsed.get('Role Research').Role.name, 'R&D <"lab">');
    assert.equal(
      parsed.get('CustomMetadata Fileward_Visibility_Rule.Patents').CustomMetadata.label.length,
      40,
    );
    for (const name of [
      'CustomObject Fileward_Visibility_Rule__mdt',
      'CustomField Fileward_Visibility_Rule__mdt.Permitted_Roles__c',
      'PermissionSet Support',
      'CustomPermission Fileward_Global_View',
      'CustomLabel Fileward_common_undo',
      'Translations nl_NL',
    ]) {
      assert.ok(parsed.has(name), name);
    }

    const { success, changes } = (await metadata('deploy', folder, '--prune', '--json')).json;
    assert.deepEqual([success, changes], [true, []]);
    assert.deepEqual((await metadata('retrieve', folder, '--json')).json.written, []);
  });

  it("does not overwrite an org's own project", async () => {
    const folder = await folderWith(server, {
      'force-app/main/default/roles/CEO.role-meta.xml': roleXml('CEO'),
    });
    assert.equal((await metadata('retrieve', folder, '--format', 'sfdx')).code, 2);
  });
});

describe('generated projects', () => {
  it('reads back any text that it wrote as the same record', async () => {
    const folder = await folderWith(server);
    const text = fc.string({
      unit: fc.constantFrom(...'a <>&"\';\r\n\t\u0001\u00a0é\u0301人😀', ']]>', '&amp;', '<!--'),
      maxLength: 60,
    });
    await assertProperty(
      fc.asyncProperty(text, text, async (label, description) => {
        const records = [
          { ...record('Role', 'Any', { parent: null, externalId: null }), label },
          {
            ...record('VisibilityRule', 'Any', {
              category: 'Any',
              description,
              permittedRoles: ['Any'],
              active: true,
              includeSuperiors: false,
            }),
            label,
          },
        ];
        const snapshot = new Metadata(1, records, []);
        await writeFiles(folder, Object.fromEntries(writeProject(snapshot)));
        assert.deepEqual(
          new Metadata(1, (await readProject(folder, snapshot, {})).records, []).records,
          records,
        );
      }),
      3,
    );
  });

  it('gives records or problems for any well-formed XML, and never throws', async () => {
    const folder = await folderWith(server);
    const tag = fc.constantFrom(
      'values',
      'field',
      'value',
      'label',
      'labels',
      'name',
      'fullName',
      'language',
      'customLabels',
      'customPermissions',
      'enabled',
      'parentRole',
    );
    const word = fc.constantFrom(
      '',
      'true',
      'x',
      '__',
      '__proto__',
      'constructor',
      'Category__c',
      'Permitted_Roles__c',
      'Is_Active__c',
      'Manage_Categories',
      'Fileward_common_save',
      ';;',
      'en_US',
    );
    const element = (content) =>
      fc.tuple(tag, content).map(([name, inner]) => `<${name}>${inner}</${name}>`);
    const elements = (content) =>
      fc.array(element(content), { maxLength: 6 }).map((list) => list.join(''));
    await assertProperty(
      fc.asyncProperty(elements(fc.oneof(word, elements(word))), async (content) => {
        await writeFiles(folder, {
          'A.role': xml('Role', content),
          'Visibility_Rule.A.md-meta.xml': xml('CustomMetadata', content),
          'A.permissionset': xml('PermissionSet', content),
          'A.labels': xml('CustomLabels', content),
          'de.translation': xml('Translations', content),
        });
        const { records, problems } = await readProject(folder, new Metadata(0, [], []), {});
        assert.ok(records.length + problems.length >= 2);
      }),
      5,
    );
  });
});
