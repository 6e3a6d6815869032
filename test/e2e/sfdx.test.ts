import { ApexErrorListener, ApexParserFactory } from '@apexdevtools/apex-parser';
import { transformSync } from '@lwc/compiler';
import { ComponentSet, MetadataResolver } from '@salesforce/source-deploy-retrieve';
import { XMLValidator } from 'fast-xml-parser';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';

// Salesforce's library would otherwise write a log into the home folder.
process.env.SF_DISABLE_LOG_FILE = 'true';

const SOURCE = 'dist/sfdx/force-app/main/default';
const STATIC_RESOURCE_LIMIT = 5 * 1000 * 1000;

const read = (file) => readFileSync(join(SOURCE, file), 'utf8');
const filesLike = (pattern) =>
  readdirSync(SOURCE, { recursive: true }).filter((file) => pattern.test(file));

function apexErrors(source) {
  const errors = [];
  class Collector extends ApexErrorListener {
    apexSyntaxError(line, column, message) {
      errors.push(`${line}:${column} ${message}`);
    }
  }
  ApexParserFactory.createLexerAndParser(source, new Collector()).parser.compilationUnit();
  return errors;
}

describe('the SFDX project', () => {
  it("resolves to its components with Salesforce's metadata resolver", async () => {
    const components = new MetadataResolver().getComponentsFromPath(SOURCE);
    await Promise.all(components.map((component) => component.parseXml()));
    const { types } = (await new ComponentSet(components).getObject()).Package;
    const permissions = [
      'Fileward_Manage_Categories',
      'Fileward_User',
      'Fileward_View_Private_Documents',
    ];
    assert.deepEqual(Object.fromEntries(types.map(({ name, members }) => [name, members])), {
      ApexClass: ['FilewardToken', 'FilewardTokenTest'],
      CspTrustedSite: ['Fileward'],
      CustomField: ['Fileward_Settings__c.Server_URL__c', 'Fileward_Settings__c.Token_Secret__c'],
      CustomObject: ['Fileward_Settings__c'],
      CustomPermission: permissions,
      LightningComponentBundle: ['filewardConfigWizard', 'filewardConnection', 'filewardFiles'],
      PermissionSet: permissions,
      StaticResource: ['fileward'],
    });
    for (const file of filesLike(/\.xml$/))
      assert.equal(XMLValidator.validate(read(file)), true, file);
    assert.ok(statSync(join(SOURCE, 'staticresources/fileward.js')).size < STATIC_RESOURCE_LIMIT);
  });

  it('compiles with the LWC compiler, without a warning', () => {
    const files = filesLike(/^lwc.*\.(js|html)$/);
    assert.equal(files.length, 5);
    for (const file of files) {
      const options = { namespace: 'c', name: basename(dirname(file)), apiVersion: 62 };
      assert.deepEqual(transformSync(read(file), file, options).warnings ?? [], [], file);
    }
  });

  it('has Apex that parses', () => {
    for (const name of ['FilewardToken', 'FilewardTokenTest']) {
      const source = read(`classes/${name}.cls`);
      assert.deepEqual(apexErrors(source), []);
      assert.notDeepEqual(apexErrors(source.replace(';', '')), []);
    }
  });

  it('offers App Builder every setting of the wrapper, and passes each to the element', () => {
    const names = (file, pattern) =>
      [...read(`lwc/filewardFiles/filewardFiles.${file}`).matchAll(pattern)].map(
        ([, name]) => name,
      );
    const offered = names('js-meta.xml', /<property name="(\w+)"/g);
    assert.equal(offered.length, 8);
    assert.deepEqual(names('js', /@api (\w+);/g), offered);
    assert.deepEqual(names('html', /=\{(\w+)\}/g).slice(-offered.length), offered);
  });
});
