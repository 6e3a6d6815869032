import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { deriveApiName, deriveApiNames } from '../../components/client/api-name.js';
import { assertProperty } from '../support/properties.js';

const anyLabel = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 60 }),
  fc.string({ unit: fc.constantFrom('A', 'a', 'B', ' ', '-', '_', '2', '人') }),
);

describe('API names', () => {
  for (const [label, name] of [
    ['HR Documents', 'HR_Documents'],
    ['VP, Sales & Marketing', 'VP_Sales_Marketing'],
    ['2nd Line Support', 'X2nd_Line_Support'],
    ['  Legal__Hold_ ', 'Legal_Hold'],
    ["Owner's Größe", 'Owners_Grosse'],
  ]) {
    it(`names "${label}" ${name}`, () => assert.equal(deriveApiName(label), name));
  }

  it('tells apart labels whose letters it cannot spell, without seeing them together', () => {
    const long = 'Quarterly compliance reports of the northern region ';
    const labels = ['人事', '法務', 'HR 人事', 'HR 法務', '!!', '??', `${long}1`, `${long}2`];
    assert.equal(new Set(labels.map((label) => deriveApiName(label))).size, labels.length);
  });

  it('gives the plain name to the plain label', () => {
    const [hyphenated, plain] = deriveApiNames(['A-B', 'A B']);
    assert.equal(plain, 'A_B');
    assert.match(hyphenated, /^A_B_[a-z0-9]{6}$/);
  });

  it('avoids a taken name in any case', () => {
    assert.match(deriveApiName('Legal', ['LEGAL']), /^Legal_[a-z0-9]{6}$/);
  });

  it('gives valid, distinct names to any labels', () => {
    assertProperty(
      fc.property(fc.array(anyLabel), (labels) => {
        const names = deriveApiNames(labels);
        for (const name of names) assert.match(name, /^(?=.{1,40}$)[a-z][a-z\d]*(_[a-z\d]+)*$/i);
        assert.equal(new Set(names.map((name) => name.toLowerCase())).size, labels.length);
      }),
      5,
    );
  });

  it('gives the same names in any order', () => {
    assertProperty(
      fc.property(fc.uniqueArray(anyLabel), (labels) => {
        assert.deepEqual(deriveApiNames(labels.toReversed()).toReversed(), deriveApiNames(labels));
      }),
      5,
    );
  });
});
