import { property } from 'lit/decorators.js';
import { asBoolean, asNumber, asOneOf, coerce } from '../../../components/ui/coerce.js';
import { define } from '../../../components/ui/define.js';
import { FilewardElement } from '../../../components/ui/fileward-element.js';
import { common } from '../../../components/ui/labels.js';
import { reloadLabels } from '../../../components/ui/language.js';
import { loadOnDemand } from '../../../components/ui/load-on-demand.js';
import { alertBox, emptyState, errorState, spinner } from '../../../components/ui/states.js';
import {
  apiError,
  expect,
  expectAccessible,
  fakeApi,
  find,
  fixture,
  html,
  mount,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';

@define('test-probe')
class Probe extends FilewardElement {
  @property() @coerce(asNumber(5)) limit = 5;
  @property() @coerce(asBoolean) compact = false;
  @property() @coerce(asOneOf(['List', 'Tiles'])) mode = 'List';

  override render() {
    return html`${this.t(common.save)} ${this.locale.number(1234.5)}`;
  }
}

const saveIn = { de: 'Speichern', fr: 'Enregistrer' };
const translatingApi = () =>
  fakeApi({
    'GET /labels': ({ query }) => ({ labels: { 'common.save': saveIn[query.language] } }),
  });

describe('a public element', () => {
  it('reads a value the same from an attribute and from a property', async () => {
    const cases = [
      ['limit', '12', 12],
      ['limit', '', 0],
      ['limit', 'many', 5],
      ['limit', '-1', 5],
      ['compact', '', true],
      ['compact', 'false', false],
      ['mode', ' tiles', 'Tiles'],
      ['mode', 'Grid', 'List'],
    ];
    for (const [name, given, expected] of cases) {
      const byAttribute = new Probe();
      byAttribute.setAttribute(name, given);
      expect(byAttribute[name], `${name}="${given}"`).to.equal(expected);
      expect(Object.assign(new Probe(), { [name]: given })[name]).to.equal(expected);
    }
  });

  it('can be defined twice', () => {
    define('test-probe')(class extends HTMLElement {});
    expect(customElements.get('test-probe')).to.equal(Probe);
  });

  it('replaces its client only when the connection changes', async () => {
    const host = await mount(fakeApi(), () => html`<test-probe></test-probe>`);
    const inner = await find<Probe>(host, 'test-probe');
    const first = host.client;
    host.theme = 'dark';
    await host.updateComplete;
    expect(inner.client).to.equal(first);
    host.token = 'another';
    await until(() => inner.client !== first);
    expect(await inner.client.headers()).to.deep.equal({ Authorization: 'Bearer another' });
  });

  it('never sends the outer token to another server', async () => {
    const host = await mount(fakeApi(), () => html`<test-probe server="/other"></test-probe>`);
    const inner = await find<Probe>(host, 'test-probe');
    expect(await inner.client.headers()).to.deep.equal({});
  });

  it('follows the nearest lang, with one request per language', async () => {
    const api = translatingApi();
    const probe = html`<test-probe server=${api.server} token="t"></test-probe>`;
    const page = await fixture<HTMLElement>(html`<div lang="de">${probe}${probe}</div>`);
    await shows(page, 'Speichern 1.234,5 Speichern 1.234,5');
    page.lang = 'fr';
    await shows(page, 'Enregistrer 1 234,5 Enregistrer');
    page.firstElementChild.lang = 'de';
    await shows(page, 'Speichern 1.234,5 Enregistrer');
    const asked = api.calls('GET /labels').map(({ query }) => query.language);
    expect(asked).to.deep.equal(['de', 'fr']);
  });

  it('stays in English while labels cannot be had, and reloads them on request', async () => {
    const api = fakeApi({ 'GET /labels': apiError(503, 'unavailable') });
    const probe = await fixture(html`<test-probe server=${api.server} lang="de_CH"></test-probe>`);
    await until(() => api.requests.length);
    expect(textOf(probe)).to.match(/^Save 1.234\.5$/);
    api.on('GET /labels', { labels: { 'common.save': 'Sichern' } });
    reloadLabels();
    await shows(probe, 'Sichern');
    expect(api.requests.at(-1).query.language).to.equal('de-CH');
  });

  for (const theme of ['light', 'dark']) {
    it(`has enough contrast in the ${theme} theme`, async () => {
      const host = await mount(
        fakeApi(),
        (view) => html`
          ${spinner(view)} ${emptyState({ heading: 'No files', message: 'Upload one.' })}
          ${errorState(view, new Error(), () => undefined)}
          ${['info', 'success', 'warning', 'error'].map((tone) =>
            alertBox(tone, html`Text <span class="badge ${tone}">Badge</span>`),
          )}
          ${['', 'brand', 'destructive'].map((kind) => html`<button class="button ${kind}">Go</button>`)}
        `,
      );
      host.theme = theme;
      host.style.background = 'var(--fw-surface)';
      await host.updateComplete;
      const surface = theme === 'dark' ? 'rgb(36, 36, 36)' : 'rgb(255, 255, 255)';
      expect(getComputedStyle(host).backgroundColor).to.equal(surface);
      await expectAccessible(host);
    });
  }

  it('takes custom properties from the page', async () => {
    const host = await mount(fakeApi(), () => html`<button class="link">Go</button>`);
    host.parentElement.style.setProperty('--fileward-color-brand', 'rgb(1, 2, 3)');
    expect(getComputedStyle(await find(host, 'button')).color).to.equal('rgb(1, 2, 3)');
  });
});

describe('loading on demand', () => {
  it('loads only the elements in use, in the page or in a shadow root', async () => {
    const loaded = [];
    const loader = (name) => [name, async () => loaded.push(name)];
    loadOnDemand(Object.fromEntries(['lazy-page', 'lazy-shadow', 'lazy-unused'].map(loader)));
    const host = await mount(fakeApi(), () => html`<p>Nothing yet</p>`);
    await fixture(html`<div><lazy-page></lazy-page><lazy-page></lazy-page></div>`);
    host.view = () => html`<lazy-shadow></lazy-shadow>`;
    await until(() => loaded.length > 1);
    expect(loaded).to.deep.equal(['lazy-page', 'lazy-shadow']);
  });
});
