import { css, html, nothing, type TemplateResult } from 'lit';
import { define } from '../../ui/define.js';
import { cardStyles } from '../../ui/styles/card.js';
import { ConsoleElement } from '../console-element.js';
import { href } from '../route.js';
import { holdsAny } from '../screen.js';
import './demo-stories.js';
import { labels } from './labels.js';

const STEPS = [
  [labels.stepRule, labels.stepRuleHelp],
  [labels.stepUpload, labels.stepUploadHelp],
  [labels.stepSwitch, labels.stepSwitchHelp],
  [labels.stepPrivate, labels.stepPrivateHelp],
] as const;

const styles = css`
  ol {
    counter-reset: step;
    --gap: 1rem;
  }
  ol li {
    position: relative;
    padding-inline-start: 2.125rem;
  }
  ol li::before {
    content: counter(step);
    counter-increment: step;
    position: absolute;
    inset-inline-start: 0;
    inline-size: 1.5rem;
    border-radius: 50%;
    background: var(--fw-brand-fill);
    color: var(--fw-on-brand);
    font-weight: 700;
    line-height: 1.5rem;
    text-align: center;
  }
  h3 {
    padding-block: 0.1875rem;
  }
  .button {
    margin-block-start: 0.5rem;
  }
`;

/** Walks a new user through the main job. */
@define('fileward-demo-guide')
export class DemoGuide extends ConsoleElement {
  static override styles = [cardStyles, styles];

  protected override render(): TemplateResult {
    const wizardLink = holdsAny(this.shell.me, ['Manage_Categories'])
      ? html`<a class="button brand" href=${href('/setup/categories')}
          >${this.t(labels.openWizard)}</a
        >`
      : nothing;
    return html`<div class="stack">
      <section class="card">
        <div class="card-header"><h2 class="card-title">${this.t(labels.tryThis)}</h2></div>
        <ol class="plain-list card-body stack">
          ${STEPS.map(
            ([heading, help], index) =>
              html`<li>
                <h3>${this.t(heading)}</h3>
                <p class="muted">${this.t(help)}</p>
                ${index === 0 ? wizardLink : nothing}
              </li>`,
          )}
        </ol>
      </section>
      <fileward-demo-stories></fileward-demo-stories>
    </div>`;
  }
}
