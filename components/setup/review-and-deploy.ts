import { html } from 'lit';
import {
  deploy,
  rollBackDeployment,
  type Deployment,
  type DeploymentRequest,
} from '../client/deployments.js';
import { previewImpact } from '../client/insight.js';
import type { BaseElement } from '../ui/base-element.js';
import { openDialog } from '../ui/dialog/open-dialog.js';
import { toast } from '../ui/toast/toast.js';
import { labels } from './review/labels.js';
import './review/review-dialog.js';
import type { ReviewPlan } from './review/review-dialog.js';

export type { ReviewPlan };

/**
 * Shows what a plan would change and for whom, and runs it if the user agrees. Resolves with the
 * deployment once it has succeeded, or with `undefined` if the user goes back.
 */
export async function review(host: BaseElement, plan: ReviewPlan): Promise<Deployment | undefined> {
  const deployment = await openDialog<Deployment>(
    host,
    (close) =>
      html`<fileward-review-dialog
        .plan=${plan}
        @finish=${(event: CustomEvent<Deployment | null>) => close(event.detail ?? undefined)}
      ></fileward-review-dialog>`,
  );
  if (deployment) toast(host, { message: plan.success });
  return deployment;
}

/** {@link review} for an ordinary deployment. Give the request a `baseVersion`. */
export function reviewAndDeploy(
  host: BaseElement,
  request: DeploymentRequest,
  overrides: Partial<ReviewPlan> = {},
): Promise<Deployment | undefined> {
  const { records, delete: deletions } = request;
  return review(host, {
    heading: host.t(labels.deployHeading),
    action: host.t(labels.deploy),
    success: host.t(labels.deployed),
    preview: (signal) => previewImpact(host.client, { records, delete: deletions }, { signal }),
    start: (confirm) => deploy(host.client, { ...request, confirm }),
    ...overrides,
  });
}

/** {@link review} for the rollback of a deployment. */
export function reviewAndRollBack(
  host: BaseElement,
  id: string,
  overrides: Partial<ReviewPlan> = {},
): Promise<Deployment | undefined> {
  return review(host, {
    heading: host.t(labels.rollBackHeading),
    action: host.t(labels.rollBack),
    success: host.t(labels.rolledBack),
    preview: (signal) => previewImpact(host.client, { rollbackOf: id }, { signal }),
    start: (confirm) => rollBackDeployment(host.client, id, { confirm }),
    ...overrides,
  });
}
