import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Binding } from '../../setup/editor/binding.js';
import { editorStyles } from '../../setup/editor/editor.styles.js';
import { autofocusFirst, formDialog, revealProblem } from '../../setup/editor/form-dialog.js';
import { Form } from '../../setup/editor/form.js';
import type { Org } from '../../setup/editor/org.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { common } from '../../ui/labels.js';
import { errorState } from '../../ui/states.js';

export interface Edit<Value> {
  heading: string;
  org: Org;
  initial: Value;
  controls(form: Form, value: Binding<Value>): unknown;
  /** If it fails, the dialog stays open and says why. */
  save(value: Value): Promise<void>;
}

/** Edits a value in a dialog. Resolves with it once it is saved, or with `undefined` on Cancel. */
export function editInDialog<Value>(
  host: BaseElement,
  edit: Edit<Value>,
): Promise<Value | undefined> {
  return openDialog<Value>(
    host,
    (close) => html`<fileward-edit-dialog .edit=${edit} .finish=${close}></fileward-edit-dialog>`,
  );
}

@define('fileward-edit-dialog')
export class EditDialog extends BaseElement {
  static override styles = editorStyles;

  @property({ attribute: false }) edit!: Edit<unknown>;
  @property({ attribute: false }) finish!: (saved?: unknown) => void;

  @state() private value: unknown;
  @state() private isSaving = false;
  @state() private error?: unknown;

  private async save(): Promise<void> {
    const { value } = this;
    this.isSaving = true;
    this.error = undefined;
    try {
      await this.edit.save(value);
      this.finish(value);
    } catch (error) {
      this.error = error;
      await revealProblem(this);
    }
    this.isSaving = false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('edit')) this.value = this.edit.initial;
  }

  protected override firstUpdated(): void {
    if (!this.renderRoot.querySelector('[autofocus]')) autofocusFirst(this);
  }

  protected override render(): TemplateResult {
    const { edit, value, error } = this;
    const binding = new Binding(value, (changed) => (this.value = changed));
    return formDialog(this, {
      heading: edit.heading,
      body: html`${error ? errorState(this, error) : nothing}
      ${edit.controls(new Form(this, edit.org), binding)}`,
      action: common.save,
      disabled: this.isSaving,
      isDirty: JSON.stringify(value) !== JSON.stringify(edit.initial),
      onSubmit: () => this.save(),
      onClose: () => this.finish(),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-edit-dialog': EditDialog;
  }
}
