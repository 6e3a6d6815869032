import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Me } from '../../client/me.js';
import { BUILDERS } from '../../pages/addresses.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import type { Account } from '../account.js';
import { labels } from '../labels.js';
import { holdsAny } from '../screen.js';

const styles = css`
  .banner {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.75rem;
    min-block-size: 1.75rem;
    padding: 0.125rem 0.5rem;
    background: #032d60;
    color: #fff;
    font-size: 0.92em;
  }
  .staging {
    background: #fcc003;
    color: #181818;
  }
  .view-as {
    background: #5a1ba9;
  }
  .link {
    flex: none;
    min-block-size: 1.5rem;
    color: inherit;
    font-weight: 600;
    text-decoration: underline;
    outline-color: currentColor;
  }
  b + span::before {
    content: '· ' / '';
  }
  @media (width < 40rem) {
    .production span {
      display: none;
    }
  }
`;

/** Says which stage and view is in force, and switches them. */
@define('fileward-stage-banner')
export class StageBanner extends BaseElement {
  static override styles = styles;

  @property({ attribute: false }) account!: Account;
  @property({ attribute: false }) visit: Account['visit'] = {};
  /** Undefined if the server refuses the stage or view. The way back is offered all the same. */
  @property({ attribute: false }) me?: Me;

  private describe() {
    const { me, visit } = this;
    if (visit.viewAs) {
      const name = (me?.id === visit.viewAs && me.name) || visit.viewAs;
      return {
        kind: 'view-as',
        heading: this.t(labels.viewingAs, { name }),
        detail: labels.viewingAsHelp,
        action: { label: labels.exitViewAs, changes: { viewAs: undefined } },
      };
    }
    if (visit.stage === 'staging') {
      const builds = me && holdsAny(me, BUILDERS);
      return {
        kind: 'staging',
        heading: this.t(builds ? labels.builderView : labels.validatorView),
        detail: builds ? labels.builderViewHelp : labels.validatorViewHelp,
        action: { label: labels.toProduction, changes: { stage: 'production' as const } },
      };
    }
    const mayStage = me && holdsAny(me, [...BUILDERS, 'Validator']);
    return {
      kind: 'production',
      heading: this.t(labels.production),
      detail: labels.productionHelp,
      action: mayStage && { label: labels.toStaging, changes: { stage: 'staging' as const } },
    };
  }

  protected override render(): TemplateResult {
    const { kind, heading, detail, action } = this.describe();
    return html`<div class="banner ${kind}">
      <p role="status"><b>${heading}</b> <span>${this.t(detail)}</span></p>
      ${action ? html`<button class="link" @click=${() => this.account.change(action.changes)}>${this.t(action.label)}</button>` : nothing}
    </div>`;
  }
}
