import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { pdf } from '../../../server/demo/documents.js';
import { docx, japanesePdf } from '../../support/documents.js';
import { assertError, ok } from '../../support/server.js';
import { listed, runJob, startOffice, type Office } from './setup.js';

let office: Office;
before(async () => (office = await startOffice()));
after(() => office.close());

const indexed = () => office.services.jobs.drain();
const namesOf = ({ files }) => files.map(({ name }) => name);
const found = async (recordId: string, q: string) =>
  namesOf(await listed(office.clerk, recordId, { q }));

describe('a search', () => {
  before(async () => {
    const contents = {
      'broken.docx': 'PK\x03\x04 and no more',
      'broken.pdf': '%PDF-1.7 and no more',
      'contract.docx': await docx(['Notice period', 'Kündigung in der Hauptstraße']),
      'Fo\u0308rmlich.pdf': pdf('Offer', ['The salary is 100% agreed.', 'Period of notice: none']),
      'kyoto.txt': '東京と京都',
      "Owner's_AnnualReport.bin": 'salary',
      'quote.pdf': japanesePdf(['東京都の見積', '書です']),
      README: 'The salad is ready. 100 guests',
      'sjis.csv': iconv.encode('品名,金額\r\n請求書,100', 'shift_jis'),
      'utf16.txt': iconv.encode('근로계약서를 보냅니다', 'utf-16le', { addBOM: true }),
    };
    for (const [name, content] of Object.entries(contents)) {
      await office.clerk.upload('shelf', name, {}, content);
    }
    await indexed();
  });

  const CASES: [q: string, ...names: string[]][] = [
    ['Förmlich', 'Förmlich.pdf'],
    ['FO\u0308RMLICH', 'Förmlich.pdf'],
    ['formlich', 'Förmlich.pdf'],
    ['report owner’s', "Owner's_AnnualReport.bin"],
    ['_', "Owner's_AnnualReport.bin"],
    ['broken', 'broken.docx', 'broken.pdf'],
    ['salary', 'Förmlich.pdf'],
    ['sala', 'Förmlich.pdf', 'README'],
    ['100%', 'Förmlich.pdf'],
    ['ＨＡＵＰＴＳＴＲＡＳＳＥ', 'contract.docx'],
    ['notice period', 'contract.docx', 'Förmlich.pdf'],
    ['"notice period"', 'contract.docx'],
    ['contract notice', 'contract.docx'],
    ['見積書', 'quote.pdf'],
    ['東京都', 'quote.pdf'],
    ['都', 'kyoto.txt', 'quote.pdf'],
    ['請求', 'sjis.csv'],
    ['계약서', 'utf16.txt'],
    ['salary salad'],
    ['%'],
    ['"'],
  ];
  for (const [q, ...names] of CASES) {
    it(`for ${q} finds ${names.join(', ') || 'nothing'}`, async () => {
      const list = await listed(office.clerk, 'shelf', { q });
      assert.deepEqual([namesOf(list), list.total], [names, names.length]);
      const library = ok(await office.clerk.get(`/library?${new URLSearchParams({ q })}`));
      assert.deepEqual(namesOf(library).sort(), names.toSorted());
    });
  }

  it('shows where a long text matches, as it was written', async () => {
    const filler = Array.from({ length: 4000 }, (_, index) => `Größe${index}`).join(' ');
    await office.clerk.upload('long', 'a.txt', {}, `${filler} the Café <b>closes</b> ${filler}`);
    await indexed();
    const { files } = await listed(office.clerk, 'long', { q: 'cafe' });
    assert.match(files[0].snippet, /^…Größe\d+ .*Größe3999 the Café <b>closes<\/b> Größe0 .*\d…$/);
    assert.ok(files[0].snippet.length < 210);
    assert.equal((await listed(office.clerk, 'long', { q: 'a.txt' })).files[0].snippet, undefined);

    ok(await office.clerk.post(`/files/${files[0].id}/versions`, 'a shorter text'));
    await indexed();
    for (const q of ['cafe', 'größe1', 'größe3999']) assert.deepEqual(await found('long', q), []);
    assert.deepEqual(await found('long', 'shorter'), ['a.txt']);
  });

  it('follows a new title and description at once', async () => {
    const { id } = await office.clerk.upload('edited', 'a.bin');
    ok(await office.clerk.patch(`/files/${id}`, { title: 'Lease', description: 'Für Köln' }));
    assert.deepEqual(await found('edited', 'lease köln'), ['a.bin']);
    await indexed();
    assert.deepEqual(await found('edited', 'lease koln'), ['a.bin']);
    ok(await office.clerk.patch(`/files/${id}`, { description: '' }));
    assert.deepEqual(await found('edited', 'köln'), []);
  });

  it('loses a file from results, totals and snippets once it is restricted', async () => {
    const file = await office.clerk.upload('case', 'a.txt', {}, 'diagnosis withheld');
    await office.clerk.upload('case', 'b.txt', {}, 'diagnosis open');
    await indexed();
    assert.equal((await listed(office.clerk, 'case', { q: 'diagnosis' })).total, 2);
    await office.restrict(file);
    for (const route of ['/records/case/files?mode=Isolated&', '/library?']) {
      const { files, total } = ok(await office.clerk.get(`${route}q=diagnosis`));
      assert.deepEqual([total, files.map(({ snippet }) => snippet)], [1, ['diagnosis open']]);
      assert.equal(ok(await office.clerk.get(`${route}q=withheld`)).total, 0);
    }
    assert.equal((await listed(office.hr, 'case', { q: 'withheld' })).total, 1);
  });

  it('comes back to a text that an outage kept from it, and goes on meanwhile', async (t) => {
    const { blobs, db } = office.services;
    const read = t.mock.method(blobs, 'read');
    read.mock.mockImplementationOnce(() => Promise.reject(new Error('The store is away.')));
    await office.clerk.upload('outage', 'a.txt', {}, 'delayed');
    await indexed();
    await office.clerk.upload('outage', 'b.txt', {}, 'delayed');
    await indexed();
    assert.deepEqual(await found('outage', 'delayed'), ['b.txt']);
    await db.updateTable('file_search').set({ text_due: 1 }).where('text_due', '>', 0).execute();
    await runJob(office, 'search.retry');
    await indexed();
    assert.deepEqual(await found('outage', 'delayed'), ['a.txt', 'b.txt']);
  });

  it('takes 32 words and no more', async () => {
    const words = (count: number) => Array.from({ length: count }, (_, n) => `a-${n}`).join(' ');
    assert.deepEqual(await found('shelf', words(32)), []);
    for (const list of ['files', 'files.zip']) {
      const answer = await office.clerk.get(`/records/shelf/${list}?q=${words(33)}`);
      assertError(answer, 422, 'too_many_words');
    }
  });
});
