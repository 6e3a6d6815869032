import { consoleApi, openConsole } from '../../support/browser/console.js';
import {
  click,
  expect,
  expectAccessible,
  fill,
  find,
  press,
  shows,
  textOf,
} from '../../support/browser/index.js';

const attributes = { type: 'Patient' };
const records = [
  { attributes, Id: 'p1', Kin: null },
  { attributes, Id: 'p2', Kin: { attributes, Name: '<i>One</i>' } },
];

describe('the query browser', () => {
  it('runs a query, keeps it in the address, and gives a parent’s fields columns', async () => {
    const api = consoleApi({ 'POST /query': { totalSize: 2, done: true, records } });
    const page = await openConsole(api, '/query');
    const editor = await find<HTMLTextAreaElement>(page, 'textarea', 'Query');
    expect(editor.value).to.contain('FROM Patient');
    await fill(editor, 'SELECT Id, Kin.Name FROM Patient');
    await press('Control+Enter');
    expect(textOf(await find(page, 'table'))).to.equal('Id Kin.Name p1 p2 <i>One</i>');
    expect(api.calls('POST /query')[0]?.body).to.deep.equal({ query: editor.value });
    expect(location.hash).to.contain('q=SELECT');
    expect((await find(page, 'a', 'p2')).getAttribute('href')).to.equal('#/records/p2');
    await expectAccessible(page);
  });

  it('says when only the first rows came', async () => {
    const api = consoleApi({ 'POST /query': { totalSize: 5000, done: false, records } });
    const page = await openConsole(api, '/query');
    await click(find(page, 'button', 'Run Query'));
    await shows(page, '5,000 results Only the first 2 are returned.');
  });

  it('selects the word that an error points at', async () => {
    const error = { code: 'invalid_query', message: 'No field.', position: { line: 2, column: 3 } };
    const api = consoleApi({ 'POST /query': Response.json({ error }, { status: 400 }) });
    const q = encodeURIComponent('SELECT Id,\n  Kin.Nope FROM Patient');
    const page = await openConsole(api, `/query?q=${q}`);
    await shows(page, 'No field.');
    expect(textOf(await find(page, 'mark'))).to.equal('Kin.Nope');
    const { value, selectionStart, selectionEnd } = await find<HTMLTextAreaElement>(
      page,
      'textarea',
    );
    expect(value.slice(selectionStart, selectionEnd)).to.equal('Kin.Nope');
    await expectAccessible(page);
  });
});
