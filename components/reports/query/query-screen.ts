import queryIcon from '#icons/standard/query_editor.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { errorPosition, runQuery, type QueryPosition } from '../../client/query.js';
import type { ObjectInfo } from '../../client/records.js';
import { ConsoleElement } from '../../console/console-element.js';
import { updateQuery } from '../../console/route.js';
import { recordLayoutStyles } from '../../records/record-layout.js';
import { announce } from '../../ui/announce.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { alertBox, errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { labels } from './labels.js';
import './query-results.js';

const styles = css`
  textarea,
  pre,
  code {
    font-family: ui-monospace, Menlo, Consolas, monospace;
  }
  pre {
    margin: 0.375rem 0 0;
    white-space: pre-wrap;
  }
  mark {
    background: none;
    color: var(--fw-error);
    font-weight: 700;
    text-decoration: underline wavy;
  }
  summary {
    padding-block: 0.25rem;
    font-weight: 700;
    cursor: pointer;
  }
  details ul {
    margin-block-end: 0.5rem;
  }
`;

function exampleQuery({ name, fields }: ObjectInfo): string {
  return `SELECT ${['Id', ...fields.map((field) => field.name)].join(', ')}\nFROM ${name}\nLIMIT 50`;
}

/** The offsets of the word that an error points at. */
function wordAt(text: string, { line, column }: QueryPosition): [start: number, end: number] {
  const linesBefore = text.split('\n').slice(0, line - 1);
  const start = linesBefore.reduce((offset, each) => offset + each.length + 1, column - 1);
  return [start, start + (/^[\w.]+/.exec(text.slice(start))?.[0].length ?? 1)];
}

/** Runs SOQL as the current user. The last query that was run lives in the address. */
@define('fileward-query-screen')
export class QueryScreen extends ConsoleElement {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, recordLayoutStyles, styles];

  @property({ attribute: false }) text = '';

  @query('textarea') private editor!: HTMLTextAreaElement;

  private readonly result = new Task(this, {
    args: () => [this.text] as const,
    task: ([text], { signal }) => (text ? runQuery(this.client, text, { signal }) : undefined),
    onComplete: (result) =>
      result && announce(this, this.t(labels.count, { count: result.totalSize })),
    onError: (error) => this.select(errorPosition(error)),
  });

  private run(text = this.editor.value): void {
    this.editor.value = text;
    if (text === this.text) void this.result.run();
    else updateQuery({ q: text });
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.run();
  }

  private select(position?: QueryPosition): void {
    if (!position || this.editor.value !== this.text) return;
    this.editor.focus();
    this.editor.setSelectionRange(...wordAt(this.text, position));
  }

  protected override updated(changed: PropertyValues): void {
    const first = this.shell.app?.objects[0];
    if (changed.has('text')) this.editor.value = this.text || (first ? exampleQuery(first) : '');
  }

  protected override render(): TemplateResult {
    const objects = this.shell.app?.objects ?? [];
    return html`<div class="stack">
      ${pageHeader({ icon: queryIcon, title: this.t(labels.title), summary: this.t(labels.help) })}
      <div class="columns">
        <div class="stack">
          <div class="card card-body stack">
            <div class="field">
              <label class="field-label" for="query">${this.t(labels.query)}</label>
              <textarea
                id="query"
                class="input"
                rows="5"
                dir="ltr"
                spellcheck="false"
                autocapitalize="off"
                @keydown=${this.onKeyDown}
              ></textarea>
            </div>
            <div class="row">
              <button class="button brand" @click=${() => this.run()}>${this.t(labels.run)}</button>
              <span class="muted">${this.t(labels.shortcut)}</span>
            </div>
          </div>
          ${this.result.render({
            pending: () => spinner(this),
            complete: (result) =>
              result
                ? html`<fileward-query-results
                    class="card card-body"
                    .result=${result}
                  ></fileward-query-results>`
                : nothing,
            error: (error) => this.renderError(error),
          })}
        </div>
        <section class="card">
          <div class="card-header"><h2 class="card-title">${this.t(labels.objects)}</h2></div>
          <div class="card-body">
            ${objects.map((object, index) => this.renderObject(object, index === 0))}
          </div>
        </section>
      </div>
    </div>`;
  }

  private renderError(error: unknown): TemplateResult {
    const position = errorPosition(error);
    if (!position) return errorState(this, error);
    const { text } = this;
    const [start, end] = wordAt(text, position);
    return alertBox(
      'error',
      html`<p>${this.errorText(error)}</p>
        <pre dir="ltr">
${text.slice(0, start)}<mark>${text.slice(start, end) || '…'}</mark>${text.slice(end)}</pre>`,
    );
  }

  private renderObject(object: ObjectInfo, open: boolean): TemplateResult {
    return html`<details ?open=${open}>
      <summary>${object.name}</summary>
      <ul class="plain-list">
        ${object.fields.map((field) => html`<li class="row"><code class="grow truncate">${field.name}</code> <span class="muted">${field.type} ${field.object}</span></li>`)}
        <li>
          <button class="link" @click=${() => this.run(exampleQuery(object))}>
            ${this.t(labels.useObject, { object: object.name })}
          </button>
        </li>
      </ul>
    </details>`;
  }
}
