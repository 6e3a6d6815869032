import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { readXml } from '../../../server/readers/xml.js';
import { endless, json, refuses, xml } from './read.js';

describe('XML', () => {
  it('reads text as text', async () => {
    const root = await xml(
      '\n<?xml version="1.0"?><m:a xmlns:m="m" xmlns:xsi="x"><b>001</b><b xsi:nil="true"/>' +
        '<c> A &amp;lt; &#233;&#x42; <!-- no --><![CDATA[&amp;]]></c></m:a>',
    );
    assert.deepEqual(
      [root.name, root.all('b')[0].text, root.all('b')[1].attributes.nil, root.child('c').text],
      ['a', '001', 'true', 'A &lt; éB &amp;'],
    );
  });

  for (const encoding of ['UTF-16', 'windows-1251', 'Shift_JIS']) {
    it(`reads a declared ${encoding}`, async () => {
      const bytes = iconv.encode(
        `<?xml version="1.0" encoding="${encoding}"?><a>Кадры</a>`,
        encoding,
      );
      assert.equal((await xml(bytes)).text, 'Кадры');
    });
  }

  for (const [fault, content, message] of [
    ['a DOCTYPE', '\n<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /line 2.*DOCTYPE/],
    ['a wrong closing tag', '<a>\n<b>\n</c></a>', /line 3.*not valid XML/],
    ['a file cut short', '<a>\n<b>\n<c>', /line 3.*ends too soon/],
    ['an unknown entity', '<a>&nbsp;</a>', /no entity "&nbsp;"/],
    ['deep nesting', '<a>'.repeat(100_000), /limit of 64/],
  ]) {
    it(`refuses ${fault}`, () => refuses(xml(content), message));
  }

  it('refuses an endless file', () => refuses(readXml(endless('<a>', '<b/>')), /limit of 32 MB/));
});

describe('JSON', () => {
  it('reads UTF-16', async () => {
    assert.deepEqual(await json(iconv.encode('{"a": "é", "b": {"a": 1}}', 'utf-16')), {
      a: 'é',
      b: { a: 1 },
    });
  });

  for (const [fault, content, message] of [
    ['a bare word', '{\r\n  "a": yes\r\n}', /line 2, column 8: .*"y" is unexpected/],
    ['a trailing comma', '{\n"a": [true,\n]}', /line 3, column 1/],
    ['a file cut short', '{\n"a": "b', /line 2.*ends too soon/],
    ['a repeated key', '{"a": 1,\n"a": 2}', /line 2.*"a" is given twice/],
    ['deep nesting', '['.repeat(101) + ']'.repeat(101), /limit of 100/],
  ]) {
    it(`refuses ${fault}`, () => refuses(json(content), message));
  }
});
