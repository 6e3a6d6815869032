import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ApiError } from '../client/api-error.js';
import {
  createRecord,
  updateRecord,
  type FieldInfo,
  type HeldRecord,
  type ObjectInfo,
  type Value,
} from '../client/records.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import '../ui/dialog/dialog.js';
import { common } from '../ui/labels.js';
import { errorState } from '../ui/states.js';
import { formStyles } from '../ui/styles/form.js';
import { fieldInput } from './field-input.js';
import { labels } from './labels.js';

const styles = css`
  :host {
    display: contents;
  }
  form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr));
    gap: 0.75rem 1.5rem;
  }
  .alert {
    grid-column: 1 / -1;
  }
`;

/** A dialog that creates a record, or edits `record`. */
@define('fileward-record-form')
export class RecordForm extends BaseElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) object!: ObjectInfo;
  @property({ attribute: false }) record?: HeldRecord;
  @property({ attribute: false }) finish!: (saved?: HeldRecord) => void;

  @state() private saving = false;
  @state() private error?: unknown;

  /** Only these are sent, so that a lookup which the user cannot see keeps its value. */
  private readonly changes = new Map<string, Value>();

  private get refusedField(): FieldInfo | undefined {
    const { error } = this;
    return this.object.fields.find(
      ({ name }) => error instanceof ApiError && error.details.field === name,
    );
  }

  private change({ name }: FieldInfo, value: Value): void {
    if (value === (this.record?.fields[name] ?? null)) this.changes.delete(name);
    else this.changes.set(name, value);
  }

  private async save(event: Event): Promise<void> {
    event.preventDefault();
    if (this.saving) return;
    const { client, record } = this;
    const fields = Object.fromEntries(this.changes);
    this.saving = true;
    try {
      this.finish(
        await (record
          ? updateRecord(client, record.id, fields)
          : createRecord(client, this.object.name, fields)),
      );
    } catch (error) {
      this.error = error;
      if (this.refusedField) this.focusOn(this.refusedField);
    }
    this.saving = false;
  }

  private focusOn({ name }: FieldInfo): void {
    this.renderRoot.querySelector<HTMLElement>(`#field-${name}`)?.focus();
  }

  protected override async firstUpdated(): Promise<void> {
    await this.renderRoot.querySelector('fileward-dialog')?.updateComplete;
    const [first] = this.object.fields;
    if (first) this.focusOn(first);
  }

  protected override render(): TemplateResult {
    const { object, record, error, refusedField } = this;
    const heading = record
      ? this.t(labels.editRecord, { name: record.name })
      : this.t(labels.newRecord, { object: object.label });
    return html`<fileward-dialog
      heading=${heading}
      size="medium"
      ?busy=${this.saving}
      @dismiss=${() => this.finish()}
    >
      <form id="form" @submit=${this.save}>
        ${error && !refusedField ? errorState(this, error) : nothing}
        ${object.fields.map((field) =>
          fieldInput(this, {
            field,
            record,
            problem: field === refusedField ? this.errorText(error) : undefined,
            onChange: (value) => this.change(field, value),
          }),
        )}
      </form>
      <button slot="footer" class="button" ?disabled=${this.saving} @click=${() => this.finish()}>
        ${this.t(common.cancel)}
      </button>
      <button slot="footer" class="button brand" form="form" aria-disabled=${this.saving}>
        ${this.t(common.save)}
      </button>
    </fileward-dialog>`;
  }
}
