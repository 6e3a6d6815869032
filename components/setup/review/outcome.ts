import { html, nothing, type TemplateResult } from 'lit';
import { hasStatus } from '../../client/api-error.js';
import type { Deployment } from '../../client/deployments.js';
import type { BaseElement } from '../../ui/base-element.js';
import { alertBox, errorState } from '../../ui/states.js';
import { isStale, type DeploymentRun } from './deployment-run.js';
import { labels } from './labels.js';

export type Failure = Deployment['failures'][number];

export function failureList(heading: string, failures: readonly Failure[]): TemplateResult {
  const items = failures.map(
    ({ type, name, problem }) =>
      html`<li>${name ? html`<strong>${type} ${name}:</strong>` : nothing} ${problem}</li>`,
  );
  return alertBox(
    'error',
    html`<p><strong>${heading}</strong></p>
      <ul>
        ${items}
      </ul>`,
  );
}

/** Whether a preview was given up for taking too long. The deployment itself may still go ahead. */
export function isTooSlow(error: unknown): boolean {
  return hasStatus(error, 422) && error.code === 'time_limit';
}

/** Why there is no impact to show. */
export function previewError(host: BaseElement, error: unknown, retry: () => void): TemplateResult {
  if (isTooSlow(error)) return alertBox('warning', host.t(labels.tooSlow));
  return errorState(host, error, retry);
}

/** A spinner while a deployment runs, and then whatever kept it from succeeding. */
export function runStatus(host: BaseElement, run: DeploymentRun): unknown {
  const { busy, latest, error, awaited } = run;
  if (busy) {
    return html`<div class="alert info" role="status">
      <span class="spinner small"></span>
      ${host.t(latest?.status === 'Pending' ? labels.Pending : labels.InProgress)}
    </div>`;
  }
  if (error && awaited) {
    const again = html`<button class="button" @click=${() => run.follow(awaited)}>
      ${host.t(labels.checkAgain)}
    </button>`;
    const reason = host.errorText(error);
    return alertBox('warning', host.t(labels.outcomeUnknown, { reason }), again);
  }
  if (error) return errorState(host, error);
  if (!latest || latest.success) return nothing;
  if (latest.status === 'Canceled') return alertBox('warning', host.t(labels.canceled));
  if (isStale(latest)) return alertBox('warning', host.t(labels.stale));
  return failureList(host.t(labels.failed), latest.failures);
}
