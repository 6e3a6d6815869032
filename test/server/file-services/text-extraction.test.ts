import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { extractPassages, MAX_TEXT_LENGTH } from '../../../server/files/search/extract.js';
import { EXTRACTION_LIMITS, Extractor } from '../../../server/files/search/extractor.js';
import { readPlainText } from '../../../server/files/search/plain-text.js';
import { docx } from '../../support/documents.js';

describe('plain text', () => {
  const UNICODE = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'];
  const SAMPLES = [
    ['Förmliche Kündigung wegen Überschreitung, 500 €', 'windows-1252'],
    ['Reçu de l’hôpital à Orléans, déjà réglé', 'windows-1252'],
    ['Señor Muñoz: ¿está aprobada la póliza?', 'windows-1252'],
    ['Umowa została rozwiązana, proszę o zwrot pieniędzy', 'windows-1250'],
    ['Договор аренды подписан в понедельник', 'windows-1251', 'koi8-r'],
    ['見積書を送付いたします。ご確認ください。', 'shift_jis', 'euc-jp'],
    ['見積書', 'shift_jis', 'euc-jp'],
    ['这是我们公司的劳动合同，请在月底之前签字。', 'gbk'],
    ['這是我們公司的勞動合同，請在月底之前簽字。', 'big5'],
    ['근로 계약서를 보내 드립니다. 확인하시기 바랍니다.', 'euc-kr'],
  ];
  for (const [text, ...encodings] of SAMPLES) {
    it(`reads "${text}" in ${encodings.join(', ')} and Unicode`, async () => {
      for (const encoding of [...encodings, 'utf-8']) {
        assert.equal(await readPlainText(iconv.encode(text, encoding)), text, encoding);
      }
      for (const encoding of UNICODE) {
        const marked = iconv.encode(text, encoding, { addBOM: true });
        assert.equal(await readPlainText(marked), text, encoding);
      }
    });
  }

  it('reads UTF-16 that has no mark, and UTF-8 that is cut or has a stray byte', async () => {
    assert.equal(await readPlainText(iconv.encode('Grüße aus Köln', 'utf-16le')), 'Grüße aus Köln');
    assert.match(await readPlainText(Buffer.from('Grüße 見積書').subarray(0, -1)), /^Grüße 見積/);
    const stray = Buffer.concat([Buffer.from('Grüße aus Köln '), Buffer.of(0xff)]);
    assert.match(await readPlainText(stray), /^Grüße aus Köln/);
  });

  it('finds no text in binary data', async () => {
    assert.equal(await readPlainText(Buffer.from('\x7fELF\0\x01\0\0 some symbols follow')), '');
  });

  it('reads past NUL padding and the colour codes of a log', async () => {
    const log = Buffer.from('\x1b[32mapproved\x1b[0m by the office\0\0\0 on Monday');
    const [{ text }] = await extractPassages('plain', log);
    assert.equal(text, 'approved by the office on Monday');
  });

  it('stops at the limit', async () => {
    const text = `${'word '.repeat(MAX_TEXT_LENGTH / 5 - 1)}last beyond`;
    const passages = await extractPassages('plain', Buffer.from(text));
    assert.match(passages.at(-1).text, /word last$/);
  });
});

describe('the extractor', async () => {
  const stopping = new AbortController();
  const letter = { format: 'docx', bytes: await docx(['Offer', 'Dear applicant']) } as const;
  const GIVEN_UP = { passages: [], problem: 'LimitExceeded' };
  after(() => stopping.abort());

  it('gives up on a document that takes too long, and reads the next', async () => {
    const limits = { ...EXTRACTION_LIMITS, milliseconds: 1 };
    const extractor = new Extractor(stopping.signal, limits);
    assert.deepEqual(await extractor.read(letter), GIVEN_UP);
    limits.milliseconds = EXTRACTION_LIMITS.milliseconds;
    assert.equal((await extractor.read(letter)).passages[0].text, 'Offer Dear applicant');
  });

  it('gives up on a small document that unpacks past the memory limit', async () => {
    const extractor = new Extractor(stopping.signal, { milliseconds: 600_000, bytes: 200e6 });
    const [short, swelling] = await Promise.all([docx(['a']), docx(Array(400_000).fill('a'))]);
    assert.ok(swelling.length < 100_000);
    assert.equal((await extractor.read({ format: 'docx', bytes: short })).passages[0].text, 'a');
    assert.deepEqual(await extractor.read({ format: 'docx', bytes: swelling }), GIVEN_UP);
  });

  it('fails rather than call a document empty when the server stops', async () => {
    const stop = new AbortController();
    const reading = new Extractor(stop.signal).read(letter);
    stop.abort();
    await assert.rejects(reading, { name: 'AbortError' });
  });
});
