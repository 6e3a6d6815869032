import blockedIcon from '#icons/utility/ban.svg';
import passedIcon from '#icons/utility/success.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Label } from '../client/catalog.js';
import { explainAccess, type Explanation, type Subject } from '../client/insight.js';
import { getUser } from '../client/users.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { alertBox, errorState, spinner } from '../ui/states.js';
import { labels } from './labels.js';

type Gate = Explanation['gates'][number];

const GATES: Record<Gate['name'], Label> = {
  user: labels.gateUser,
  reach: labels.gateApp,
  rows: labels.gateRows,
  visibility: labels.gateRecord,
  private: labels.gatePrivate,
  category: labels.gateCategory,
};

const styles = css`
  li {
    display: flex;
    gap: 0.75rem;
    padding: 0.625rem 0.75rem;
    overflow-wrap: anywhere;
  }
  li + li {
    border-block-start: 1px solid var(--fw-border);
  }
  li > .icon {
    margin-block-start: 0.125rem;
    color: var(--tone);
  }
`;

/** Each gate between a user and a file or record, its result, and the rules that decided. */
@define('fileward-explanation')
export class AccessExplanation extends BaseElement {
  static override styles = styles;

  @property() user = '';
  @property({ attribute: false }) subject!: Subject;

  private readonly answer = new Task(this, {
    args: () => [this.client, this.user, JSON.stringify(this.subject)] as const,
    task: ([client, user], { signal }) =>
      Promise.all([
        explainAccess(client, user, this.subject, { signal }),
        getUser(client, user, { signal }),
      ]),
  });

  protected override render(): unknown {
    return this.answer.render({
      pending: () => spinner(this),
      error: (error) => errorState(this, error, () => void this.answer.run()),
      complete: ([explanation, { id, name }]) => this.renderExplanation(explanation, name || id),
    });
  }

  private renderExplanation(explanation: Explanation, name: string): TemplateResult {
    const { visible, gates, assumesHostGrants } = explanation;
    const verdict = this.t(visible ? labels.canSee : labels.cannotSee, { name });
    return html`<div class="stack">
      ${alertBox(visible ? 'success' : 'warning', html`<strong>${verdict}</strong>`)}
      <ol class="plain-list">
        ${gates.map((gate) => this.renderGate(gate))}
      </ol>
      <p class="muted" ?hidden=${!assumesHostGrants}>${this.t(labels.assumesGrants)}</p>
    </div>`;
  }

  private renderGate({ name, passed, reason, rules }: Gate): TemplateResult {
    const names = this.locale.list(rules.map((rule) => `${rule.type} ${rule.name}`));
    return html`<li>
      ${icon(passed ? passedIcon : blockedIcon, {
        class: passed ? 'success' : 'error',
        label: this.t(passed ? labels.passed : labels.blocked),
      })}
      <div>
        <strong>${this.t(GATES[name])}</strong>
        <p>${reason}</p>
        ${names ? html`<p class="muted">${this.t(labels.rules, { names })}</p>` : nothing}
      </div>
    </li>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-explanation': AccessExplanation;
  }
}
