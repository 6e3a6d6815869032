import { css, html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { hasStatus } from '../client/api-error.js';
import type { DemoUser } from '../client/sign-in.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { alertBox, errorState } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { ProviderRefusal, SESSION_ENDED, type Account } from './account.js';
import { brand, brandStyles } from './brand.js';
import { labels } from './labels.js';

const REFUSALS = new Map([
  ['unknown_user', labels.unknownUser],
  ['provider_unavailable', labels.providerUnavailable],
]);

const styles = css`
  :host {
    display: grid;
    gap: 1.25rem;
    max-inline-size: 28rem;
    margin: 8vh auto;
  }
  .brand-mark {
    justify-self: center;
  }
  .card {
    min-inline-size: 0;
    padding: 1.5rem;
    --gap: 1rem;
  }
  .demo-user {
    inline-size: 100%;
    padding: 0.375rem 0.5rem;
    border-radius: var(--fw-radius);
  }
  .demo-user:hover {
    background: var(--fw-surface-alt);
    text-decoration: none;
  }
  .demo-user small {
    display: block;
    font-size: 0.92em;
  }
`;

@define('fileward-sign-in')
export class SignIn extends BaseElement {
  static override styles = [cardStyles, formStyles, brandStyles, styles];

  @property({ attribute: false }) account!: Account;
  @property({ attribute: false }) problem?: unknown;

  @state() private busy = false;
  @query('#token') private tokenInput!: HTMLInputElement;

  private async attempt(signIn: () => Promise<void>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    await this.account.attempt(signIn);
    this.busy = false;
  }

  private submitToken(event: Event): void {
    event.preventDefault();
    void this.attempt(() => this.account.signInWithToken(this.tokenInput.value));
  }

  protected override updated(): void {
    document.title = this.t(labels.documentTitle, { title: this.t(labels.signIn) });
  }

  protected override render(): TemplateResult {
    const { openId, demoUsers } = this.account.options ?? {};
    return html`
      ${brand()}
      <div class="card stack">
        <h1>${this.t(labels.signIn)}</h1>
        ${this.problem ? this.renderProblem(this.problem) : nothing}
        ${demoUsers ? this.renderDemoUsers(demoUsers) : nothing}
        ${openId ? html`<button class="button brand" @click=${() => this.account.signInWithOpenId()}>${this.t(labels.signInWithOpenId)}</button>` : nothing}
        <form class="stack" @submit=${this.submitToken}>
          <div class="field">
            <label class="field-label" for="token">${this.t(labels.token)}</label>
            <input
              id="token"
              class="input"
              type="password"
              autocomplete="off"
              required
              aria-describedby="token-help"
            />
            <p id="token-help" class="field-help">
              ${this.t(labels.tokenHelp)} <code dir="ltr">fileward token --user ID</code>
            </p>
          </div>
          <button class="button ${openId ? '' : 'brand'}" aria-disabled=${this.busy}>
            ${this.t(labels.signInWithToken)}
          </button>
        </form>
      </div>
    `;
  }

  private renderProblem(problem: unknown): TemplateResult {
    if (!this.account.options) return errorState(this, problem, () => void this.account.start());
    if (problem instanceof ProviderRefusal)
      return alertBox('error', this.t(REFUSALS.get(problem.code) ?? labels.signInFailed));
    if (!hasStatus(problem, 401)) return errorState(this, problem);
    // Here a 401 is an answer to what was just tried, and the server's message names the cause.
    return problem.code === SESSION_ENDED
      ? alertBox('warning', this.t(labels.sessionEnded))
      : alertBox('error', problem.message);
  }

  private renderDemoUsers(users: DemoUser[]): TemplateResult {
    return html`<h2>${this.t(labels.demoUsers)}</h2>
      <ul class="plain-list">
        ${users.map(
          ({ id, name, description }) =>
            html`<li>
              <button
                class="link demo-user"
                @click=${() => this.attempt(() => this.account.becomeDemoUser(id))}
              >
                <b>${name}</b> <small class="muted">${description}</small>
              </button>
            </li>`,
        )}
      </ul>`;
  }
}
