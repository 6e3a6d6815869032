import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../../ui/define.js';
import { cardStyles } from '../../ui/styles/card.js';
import { ConsoleElement } from '../console-element.js';
import { openApp } from '../navigation.js';
import { labels } from './labels.js';

const STORIES = [
  { name: 'Claims', heading: labels.insurer, help: labels.insurerHelp },
  { name: 'Clinic', heading: labels.clinic, help: labels.clinicHelp },
  { name: 'Sales', heading: labels.sales, help: labels.salesHelp },
];

/** The demo's stories. Each has an app, to which it leads if the user has a role there. */
@define('fileward-demo-stories')
export class DemoStories extends ConsoleElement {
  static override styles = cardStyles;

  protected override render(): TemplateResult {
    const others = STORIES.filter(({ name }) => name !== this.shell.app?.name);
    return html`<section class="card">
      <div class="card-header"><h2 class="card-title">${this.t(labels.moreToTry)}</h2></div>
      <div class="card-body stack">
        ${others.map(
          ({ name, heading, help }) =>
            html`<div>
              <h3>${this.t(heading)}</h3>
              <p class="muted">${this.t(help)}</p>
              ${this.renderLink(name)}
            </div>`,
        )}
      </div>
    </section>`;
  }

  private renderLink(name: string): unknown {
    const app = this.shell.apps.find((each) => each.name === name);
    if (!app) return nothing;
    return html`<button class="link" @click=${() => openApp(this.shell, app)}>
      ${this.t(labels.openApp, { app: app.label })}
    </button>`;
  }
}
