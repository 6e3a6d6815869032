import errorIcon from '#icons/utility/error.svg';
import infoIcon from '#icons/utility/info.svg';
import successIcon from '#icons/utility/success.svg';
import warningIcon from '#icons/utility/warning.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { BaseElement } from './base-element.js';
import { icon } from './icon.js';
import { common } from './labels.js';

export type Variant = 'info' | 'success' | 'warning' | 'error';

export const variantIcons: Record<Variant, string> = {
  info: infoIcon,
  success: successIcon,
  warning: warningIcon,
  error: errorIcon,
};

/** A spinner in the middle of its container. For one inside a line, use `.spinner.small`. */
export function spinner(host: BaseElement, label = host.t(common.loading)): TemplateResult {
  return html`<div class="loading" role="status">
    <span class="spinner"></span><span class="visually-hidden">${label}</span>
  </div>`;
}

/** A message in a tinted box. Errors and warnings are read out when they appear. */
export function alertBox(variant: Variant, content: unknown, action?: unknown): TemplateResult {
  const role = variant === 'error' || variant === 'warning' ? 'alert' : 'status';
  return html`<div class="alert ${variant}" role=${role}>
    ${icon(variantIcons[variant])}
    <div class="alert-text">${content}</div>
    ${action}
  </div>`;
}

/** A failed request, with a button to repeat it. */
export function errorState(host: BaseElement, error: unknown, retry?: () => void): TemplateResult {
  const button = html`<button class="button" @click=${retry}>${host.t(common.retry)}</button>`;
  return alertBox('error', host.errorText(error), retry && button);
}

export interface EmptyState {
  icon?: string;
  heading: string;
  message?: unknown;
  action?: unknown;
}

export function emptyState(state: EmptyState): TemplateResult {
  return html`<div class="empty">
    ${state.icon ? icon(state.icon, { class: 'large' }) : nothing}
    <p class="empty-heading">${state.heading}</p>
    ${state.message ? html`<p>${state.message}</p>` : nothing} ${state.action}
  </div>`;
}
