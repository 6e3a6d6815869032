import { html, type TemplateResult } from 'lit';
import { path } from '../../client/client.js';
import type { Deployment } from '../../client/deployments.js';
import { href } from '../../console/route.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';

const TONES: Record<Deployment['status'], string> = {
  Pending: 'info',
  InProgress: 'info',
  Succeeded: 'success',
  Failed: 'error',
  Canceled: '',
};

export function deploymentHref(id: string): string {
  return href(path`/setup/deployments/${id}`);
}

export function statusBadge(host: BaseElement, { status }: Deployment): TemplateResult {
  return html`<span class="badge ${TONES[status]}">${host.t(labels[status])}</span>`;
}

export function kindOf(host: BaseElement, { kind, checkOnly, stage }: Deployment): string {
  if (checkOnly) return host.t(labels.check);
  return host.t(kind === 'deploy' && stage === 'staging' ? labels.draft : labels[kind]);
}

export function authorOf({ authorName, authorId }: Deployment): string {
  return authorName || authorId;
}
