import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import {
  checkVisibility,
  findVisibilityChoices,
  setVisibility,
  type ChangedVisibility,
  type RecordVisibility,
} from '../client/record-visibility.js';
import { BaseElement } from '../ui/base-element.js';
import '../ui/combobox/combobox.js';
import type { OptionSearch } from '../ui/combobox/combobox.js';
import { define } from '../ui/define.js';
import { confirm } from '../ui/dialog/confirm.js';
import '../ui/dialog/dialog.js';
import { common } from '../ui/labels.js';
import { errorState } from '../ui/states.js';
import { readableChoice } from './visibility-choice.js';
import { labels } from './visibility-labels.js';

const CHOOSER_LABELS = { Teams: labels.teams, Roles: labels.roles, Users: labels.users };

const styles = css`
  :host {
    display: contents;
  }
  /* Room for the values, so that Save does not move from under the pointer when one is added. */
  fileward-combobox {
    min-block-size: 9rem;
  }
`;

/** Chooses a record's visibility values, in the way that suits its object's kind of criteria. */
@define('fileward-visibility-dialog')
export class VisibilityDialog extends BaseElement {
  static override styles = styles;

  @property({ attribute: false }) recordId = '';
  @property({ attribute: false }) visibility!: RecordVisibility;
  @property({ attribute: false }) finish!: (changed?: ChangedVisibility) => void;

  @state() private values: readonly string[] = [];
  @state() private saving = false;
  @state() private error?: unknown;

  private readonly search: OptionSearch = async (q, signal) => {
    const choices = await findVisibilityChoices(this.client, this.recordId, q, { signal });
    return choices.map((choice) => readableChoice(this, this.visibility, choice));
  };

  private async save(): Promise<void> {
    if (this.saving) return;
    const { client, recordId, values } = this;
    this.saving = true;
    this.error = undefined;
    try {
      if (await this.acceptsEffect(values))
        this.finish(await setVisibility(client, recordId, values));
    } catch (error) {
      this.error = error;
    }
    this.saving = false;
  }

  private async acceptsEffect(values: readonly string[]): Promise<boolean> {
    const { hidesFromYou, hidesFromEveryone } = await checkVisibility(
      this.client,
      this.recordId,
      values,
    );
    if (!hidesFromYou && !hidesFromEveryone) return true;
    return confirm(this, {
      heading: this.t(hidesFromEveryone ? labels.shutsEveryoneOut : labels.shutsYouOut),
      message: this.t(hidesFromEveryone ? labels.shutsEveryoneOutHelp : labels.shutsYouOutHelp),
      confirmLabel: this.t(labels.saveAnyway),
      destructive: true,
    });
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.values = this.visibility.values.map(({ value }) => value);
  }

  protected override render(): TemplateResult {
    return html`<fileward-dialog
      heading=${this.t(labels.dialogHeading)}
      ?busy=${this.saving}
      @dismiss=${() => this.finish()}
    >
      <div class="stack">
        <p>${this.t(labels.dialogHelp)}</p>
        ${this.error ? errorState(this, this.error) : nothing} ${this.renderChooser()}
      </div>
      <button slot="footer" class="button" ?disabled=${this.saving} @click=${() => this.finish()}>
        ${this.t(common.cancel)}
      </button>
      <button slot="footer" class="button brand" aria-disabled=${this.saving} @click=${this.save}>
        ${this.t(common.save)}
      </button>
    </fileward-dialog>`;
  }

  private renderChooser(): TemplateResult {
    const { visibility } = this;
    const { kind, field } = visibility;
    const isTyped = field?.type === 'text' || field?.type === 'number';
    const label = kind && kind !== 'UserField' ? this.t(CHOOSER_LABELS[kind]) : field?.label;
    return html`<fileward-combobox
      multiple
      autofocus
      label=${label ?? ''}
      placeholder=${this.t(isTyped ? labels.typeValue : labels.search)}
      ?allow-typed=${isTyped}
      .search=${isTyped ? undefined : this.search}
      .options=${visibility.values.map((choice) => readableChoice(this, visibility, choice))}
      .value=${this.values}
      @change=${(event: CustomEvent<{ value: string[] }>) => (this.values = event.detail.value)}
    ></fileward-combobox>`;
  }
}
