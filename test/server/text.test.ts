import assert from 'node:assert/strict';
import { it } from 'node:test';
import { measureJson } from '../../server/platform/json-extent.js';
import { normalize } from '../../server/platform/text.js';

it('normalizes as Unicode does, but breaks up a run of over 30 combining marks, once', () => {
  const marks = (count: number) => '\u0301'.repeat(count);
  assert.equal(normalize('e\u0302\u0323'), '\u1ec7');
  assert.equal(normalize(`x${marks(30)}`), `x${marks(30)}`);
  const broken = `x${marks(30)}\u034f${marks(30)}\u034f${marks(1)}`;
  assert.equal(normalize(`x${marks(61)}`), broken);
  assert.equal(normalize(broken), broken);
});

it('measures JSON by the brackets and commas outside its strings', () => {
  const json = JSON.stringify([['\\', '"[[,'], [[1]]]);
  assert.deepEqual(measureJson(json, 3), { values: 6 });
  assert.equal(measureJson(json, 2).tooDeepAt, json.indexOf('[1'));
});
