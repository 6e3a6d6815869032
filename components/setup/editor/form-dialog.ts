import { html, type TemplateResult } from 'lit';
import type { Label } from '../../client/catalog.js';
import type { BaseElement } from '../../ui/base-element.js';
import '../../ui/dialog/dialog.js';
import { common } from '../../ui/labels.js';
import { confirmDiscard } from '../review/confirm-discard.js';

export interface SubmitOptions {
  body: unknown;
  action: Label;
  disabled?: boolean;
  onSubmit: () => unknown;
}

interface DialogOptions extends SubmitOptions {
  heading: string;
  /** Whether closing would lose edits. */
  isDirty: boolean;
  onClose: () => void;
  /** Buttons at the other end of the footer. */
  extra?: unknown;
}

function formOf({ body, disabled, onSubmit }: SubmitOptions): TemplateResult {
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!disabled) onSubmit();
  };
  return html`<form id="form" class="stack" @submit=${submit}>${body}</form>`;
}

function submitButton(host: BaseElement, { action, disabled }: SubmitOptions): TemplateResult {
  return html`<button slot="footer" form="form" class="button brand" aria-disabled=${!!disabled}>
    ${host.t(action)}
  </button>`;
}

/** A form in a dialog, which asks before it lets edits go. */
export function formDialog(host: BaseElement, options: DialogOptions): TemplateResult {
  const close = async (): Promise<void> => {
    if (!options.isDirty || (await confirmDiscard(host))) options.onClose();
  };
  return html`<fileward-dialog size="medium" heading=${options.heading} @dismiss=${close}>
    ${formOf(options)}
    <div slot="footer" class="grow">${options.extra}</div>
    <button slot="footer" class="button" @click=${close}>${host.t(common.cancel)}</button>
    ${submitButton(host, options)}
  </fileward-dialog>`;
}

/** A form that is a screen's whole content. */
export function formCard(host: BaseElement, options: SubmitOptions): TemplateResult {
  return html`<div class="card">
    <div class="card-body">${formOf(options)}</div>
    <div class="card-footer">${submitButton(host, options)}</div>
  </div>`;
}

/** Has a dialog that is about to open start on its first control that takes text. */
export function autofocusFirst(host: BaseElement): void {
  const first = host.renderRoot.querySelector('form :is(input:not([readonly]), select)');
  first?.toggleAttribute('autofocus', true);
}

/** Brings a problem at the top of a long form into view. */
export async function revealProblem(host: BaseElement): Promise<void> {
  await host.updateComplete;
  host.renderRoot.querySelector('form > .alert')?.scrollIntoView({ block: 'nearest' });
}
