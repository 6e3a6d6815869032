import homeIcon from '#icons/standard/home.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { path } from '../../client/client.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { cardStyles } from '../../ui/styles/card.js';
import { ConsoleElement } from '../console-element.js';
import { labels as shellLabels } from '../labels.js';
import { linkCards, linkCardStyles } from '../link-cards.js';
import { mainLinks, setupSections } from '../navigation.js';
import './demo-claim.js';
import './demo-stories.js';
import { labels } from './labels.js';

/** Leads to whatever the user can work with. The home of the demo's insurer is a claim instead. */
@define('fileward-home-screen')
export class HomeScreen extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles, linkCardStyles];

  protected override render(): TemplateResult {
    const { demo, me, app, apps } = this.shell;
    if (demo && !app?.objects.length) return html`<fileward-demo-claim></fileward-demo-claim>`;
    const title = this.t(labels.welcome, { name: me.name || me.id });
    const tools = mainLinks(this, this.shell).filter(({ description }) => description);
    const firstOfEachSection = setupSections(this, me).flatMap(({ links }) => links.slice(0, 2));
    return html`<div class="stack">
      ${pageHeader({ icon: homeIcon, title, summary: this.t(labels.welcomeHelp) })}
      ${apps.map(({ label, objects }) =>
        linkCards(
          label,
          objects.map((object) => ({ path: path`/objects/${object.name}`, text: object.label })),
        ),
      )}
      ${linkCards(this.t(labels.tools), tools)}
      ${linkCards(this.t(shellLabels.setup), firstOfEachSection)}
      ${demo ? html`<fileward-demo-stories></fileward-demo-stories>` : nothing}
    </div>`;
  }
}
