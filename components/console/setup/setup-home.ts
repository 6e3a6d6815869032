import setupIcon from '#icons/standard/settings.svg';
import lockIcon from '#icons/utility/lock.svg';
import { html, type TemplateResult } from 'lit';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { cardStyles } from '../../ui/styles/card.js';
import { ConsoleElement } from '../console-element.js';
import { deadEnd } from '../dead-end.js';
import { labels } from '../labels.js';
import { linkCards, linkCardStyles } from '../link-cards.js';
import { setupSections } from '../navigation.js';

@define('fileward-setup-home')
export class SetupHome extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles, linkCardStyles];

  protected override render(): TemplateResult {
    const sections = setupSections(this, this.shell.me);
    if (sections.length === 0)
      return deadEnd(this, lockIcon, labels.notPermitted, labels.notPermittedHelp);
    return html`<div class="stack">
      ${pageHeader({ icon: setupIcon, title: this.t(labels.setup), summary: this.t(labels.setupHelp) })}
      ${sections.map(({ heading, links }) => linkCards(heading, links))}
    </div>`;
  }
}
