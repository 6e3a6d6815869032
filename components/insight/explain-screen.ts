import explainIcon from '#icons/standard/question_feed.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Subject } from '../client/insight.js';
import { updateQuery } from '../console/route.js';
import { screenStyles } from '../setup/screen.styles.js';
import { subjectSearch, userSearch } from '../setup/searches.js';
import { BaseElement } from '../ui/base-element.js';
import '../ui/combobox/combobox.js';
import { define } from '../ui/define.js';
import { valueOf } from '../ui/dom.js';
import { pageHeader } from '../ui/page-header.js';
import { emptyState } from '../ui/states.js';
import './explanation.js';
import { labels } from './labels.js';
import { labels as screenLabels } from './screen-labels.js';
import './who-can-see.js';

type Kind = 'file' | 'record';
type Picked = CustomEvent<{ value: string[] }>;

const styles = css`
  .question {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr));
    gap: 0.75rem;
  }
`;

/** Asks why a user can or cannot see something. The question is in the address, to be shared. */
@define('fileward-explain-screen')
export class ExplainScreen extends BaseElement {
  static override styles = [screenStyles, styles];

  @property({ attribute: false }) query = new URLSearchParams();

  @state() private chosenKind: Kind = 'file';

  private get kind(): Kind {
    return (['file', 'record'] as const).find((key) => this.query.has(key)) ?? this.chosenKind;
  }

  private chooseKind(event: Event): void {
    this.chosenKind = valueOf(event) === 'record' ? 'record' : 'file';
    updateQuery({ file: null, record: null });
  }

  private pick(key: Kind | 'user', { detail }: Picked): void {
    this.chosenKind = this.kind;
    updateQuery({ [key]: detail.value[0] });
  }

  protected override render(): TemplateResult {
    const { kind } = this;
    const id = this.query.get(kind);
    const title = this.t(screenLabels.explain);
    const prompt = emptyState({
      heading: this.t(labels.explainPrompt),
      message: this.t(labels.explainPromptHelp),
    });
    return html`<div class="stack">
      ${pageHeader({ icon: explainIcon, title, summary: this.t(screenLabels.explainHelp) })}
      <div class="card card-body question">${this.renderQuestion(kind)}</div>
      ${id ? this.renderAnswers(kind === 'file' ? { file: id } : { record: id }) : prompt}
    </div>`;
  }

  private renderQuestion(kind: Kind): TemplateResult {
    return html`<div class="field">
        <label class="field-label" for="kind">${this.t(labels.subjectKind)}</label>
        <select id="kind" class="input" @change=${this.chooseKind}>
          <option value="file" .selected=${kind === 'file'}>${this.t(labels.file)}</option>
          <option value="record" .selected=${kind === 'record'}>${this.t(labels.record)}</option>
        </select>
      </div>
      <div class="field">
        <fileward-combobox
          label=${this.t(labels[kind])}
          allow-typed
          .search=${subjectSearch(this.client, kind)}
          .value=${this.query.getAll(kind)}
          @change=${(event: Picked) => this.pick(kind, event)}
        ></fileward-combobox>
        <p class="field-help">${this.t(labels.subjectHelp)}</p>
      </div>
      <fileward-combobox
        label=${this.t(labels.user)}
        .search=${userSearch(this.client)}
        .value=${this.query.getAll('user')}
        @change=${(event: Picked) => this.pick('user', event)}
      ></fileward-combobox>`;
  }

  private renderAnswers(subject: Subject): TemplateResult {
    const user = this.query.get('user');
    const explanation = html`<div class="card card-body">
      <fileward-explanation .user=${user} .subject=${subject}></fileward-explanation>
    </div>`;
    return html`${user ? explanation : nothing}
      <div class="card">
        <div class="card-header"><h2 class="card-title">${this.t(labels.whoCanSee)}</h2></div>
        <fileward-viewers class="card-body" .subject=${subject}></fileward-viewers>
      </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-explain-screen': ExplainScreen;
  }
}
