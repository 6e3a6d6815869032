import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { LANGUAGES } from '../../components/console/preferences.js';
import {
  englishTexts,
  generalKey,
  isLabelKey,
  placeholdersIn,
  shippedLabels,
} from '../../server/labels/catalogs.js';
import { shippedTranslations } from '../../server/labels/translations.js';
import { assertError, ok, record, startTestServer, type TestServer } from '../support/server.js';

describe('the shipped labels', () => {
  it('have distinct keys', () => {
    const keys = shippedLabels.map(({ key }) => key);
    assert.ok(keys.includes('wizard.title'));
    assert.deepEqual(
      keys.filter((key, index) => keys.indexOf(key) !== index),
      [],
    );
  });

  it('come in every language that the console offers', () => {
    assert.deepEqual(['en', ...shippedTranslations.keys()].sort(), [...LANGUAGES].sort());
  });

  for (const [language, texts] of shippedTranslations) {
    it(`are all translated into ${language}, with the same placeholders`, () => {
      const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
      const needed = Object.keys(englishTexts).filter(
        (key) => generalKey(key) === key || forms.some((form) => key.endsWith(`.${form}`)),
      );
      const placeholders = (text: string) => placeholdersIn(text).join();
      const keys = Object.keys(texts).filter(isLabelKey);
      const faults = {
        missing: needed.filter((key) => !texts[key]?.trim()),
        unknown: Object.keys(texts).filter((key) => !isLabelKey(key)),
        otherPlaceholders: keys.filter(
          (key) =>
            placeholders(texts[key]) !==
            placeholders(englishTexts[key] ?? englishTexts[generalKey(key)]),
        ),
      };
      assert.deepEqual(faults, { missing: [], unknown: [], otherPlaceholders: [] });
    });
  }
});

describe('Label records', () => {
  let server: TestServer;
  before(async () => (server = await startTestServer()));
  after(() => server.close());

  it('override the shipped text in their language and its regions, once signed in', async () => {
    await server.admin.deploy([
      record('Label', 'Save_de', { key: 'common.save', language: 'de', text: 'Sichern' }),
    ]);
    const save = async (language: string, client = server.admin) =>
      ok(await client.get(`/labels?language=${language}`)).labels['common.save'];
    assert.equal(await save('de'), 'Sichern');
    assert.equal(await save('de-CH'), 'Sichern');
    assert.equal(await save('fr'), 'Enregistrer');
    assert.equal(await save('de', server.client()), 'Speichern');
  });

  it('are refused with an unknown key or placeholder', async () => {
    const { failures } = await server.admin.tryDeploy([
      record('Label', 'A', { key: 'common.nothing', text: 'Nothing' }),
      record('Label', 'B', { key: 'common.save', text: 'Save {name}' }),
    ]);
    assert.match(failures[0].problem, /there is no label .common\.nothing/);
    assert.match(failures[1].problem, /no placeholder \{name\}/);
  });

  it('are asked for by a valid language tag', async () => {
    assertError(await server.admin.get('/labels?language=not%20a%20tag'), 400);
  });
});
