import addIcon from '#icons/utility/add.svg';
import deleteIcon from '#icons/utility/delete.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { announce } from '../ui/announce.js';
import { define } from '../ui/define.js';
import { valueOf } from '../ui/dom.js';
import { icon } from '../ui/icon.js';
import { emptyState } from '../ui/states.js';
import {
  unlistedCategories,
  withChangedType,
  withNewType,
  withoutType,
  type DeployedCategory,
  type DocumentType,
} from './draft.js';
import { labels } from './labels.js';
import { MAX_NAME_LENGTH, nameProblems, type NameProblem } from './name-problems.js';
import { Step } from './step.js';

/** Step 1: names and describes the document types. */
@define('fileward-types-step')
export class TypesStep extends Step {
  /** An empty name is no mistake until the user tries to go on. */
  @state() private demandsNames = false;

  /** Shows every problem, and puts the focus on the first. */
  async reportProblems(): Promise<void> {
    this.demandsNames = true;
    await this.focusAfterUpdate('[aria-invalid=true]');
  }

  private async focusAfterUpdate(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  private add(category?: DeployedCategory): void {
    this.demandsNames = false;
    this.edit(withNewType(this.draft, category));
    void this.focusAfterUpdate(`#name-${this.draft.types.at(-1)?.id}`);
  }

  private removeType({ id }: DocumentType, name: string, index: number): void {
    this.edit(withoutType(this.draft, id));
    announce(this, this.t(labels.typeRemoved, { name }));
    const next = this.draft.types[index];
    void this.focusAfterUpdate(next ? `#name-${next.id}` : '#add');
  }

  private onInput({ id }: DocumentType, key: 'name' | 'description', event: Event): void {
    this.edit(withChangedType(this.draft, id, { [key]: valueOf(event) }));
  }

  protected override render(): TemplateResult {
    const { types } = this.draft;
    const problems = nameProblems(this.draft);
    const rows = html`<ul class="box plain-list">
      ${repeat(
        types,
        ({ id }) => id,
        (type, index) => this.renderType(type, index, problems.get(type.id)),
      )}
    </ul>`;
    const empty = { heading: this.t(labels.noTypes), message: this.t(labels.noTypesHelp) };
    return html`<div class="stack">
      <p class="muted">${this.t(labels.typesHelp)}</p>
      ${types.length ? rows : emptyState(empty)}
      <div>
        <button id="add" class="button" @click=${() => this.add()}>
          ${icon(addIcon)} ${this.t(labels.addType)}
        </button>
      </div>
      ${this.renderUnlisted(unlistedCategories(this.draft))}
    </div>`;
  }

  private renderType(type: DocumentType, index: number, found?: NameProblem): TemplateResult {
    const { id } = type;
    const problem = found === 'nameMissing' && !this.demandsNames ? undefined : found;
    const position = this.t(labels.typeNumber, { number: index + 1 });
    const name = type.name.trim() || position;
    return html`<li>
      <div class="type" role="group" aria-label=${position}>
        <div class="field">
          <label class="field-label required" for="name-${id}">${this.t(labels.name)}</label>
          <input
            id="name-${id}"
            class="input"
            required
            autocomplete="off"
            aria-invalid=${Boolean(problem)}
            aria-describedby="problem-${id}"
            .value=${type.name}
            @input=${(event: Event) => this.onInput(type, 'name', event)}
          />
          <p id="problem-${id}" class="field-error" role="alert" ?hidden=${!problem}>
            ${problem && this.t(labels[problem], { limit: MAX_NAME_LENGTH })}
          </p>
        </div>
        <div class="field">
          <label class="field-label" for="description-${id}">${this.t(labels.description)}</label>
          <textarea
            id="description-${id}"
            class="input"
            rows="1"
            .value=${type.description}
            @input=${(event: Event) => this.onInput(type, 'description', event)}
          ></textarea>
        </div>
        <button
          class="icon-button"
          aria-label=${this.t(labels.removeType, { name })}
          title=${this.t(labels.removeType, { name })}
          @click=${() => this.removeType(type, name, index)}
        >
          ${icon(deleteIcon)}
        </button>
      </div>
    </li>`;
  }

  private renderUnlisted(categories: DeployedCategory[]): unknown {
    if (categories.length === 0) return nothing;
    return html`<h4>${this.t(labels.inactiveHeading)}</h4>
      <p class="muted">${this.t(labels.inactiveHelp)}</p>
      <ul class="box plain-list">
        ${categories.map(
          (category) =>
            html`<li class="row">
              <span class="grow">${category.name}</span>
              ${
                category.active
                  ? html`<span class="badge warning">${this.t(labels.onceDeployed)}</span>`
                  : nothing
              }
              <button
                class="button small"
                aria-label=${this.t(labels.reactivateType, { name: category.name })}
                @click=${() => this.add(category)}
              >
                ${this.t(labels.reactivate)}
              </button>
            </li>`,
        )}
      </ul>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-types-step': TypesStep;
  }
}
