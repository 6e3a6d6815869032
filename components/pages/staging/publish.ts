import { html, nothing } from 'lit';
import { previewImpact, type Impact } from '../../client/insight.js';
import {
  discardDrafts,
  publishDrafts,
  type DraftChange,
  type Staging,
} from '../../client/staging.js';
import '../../setup/metadata-diff.js';
import { review } from '../../setup/review-and-deploy.js';
import type { BaseElement } from '../../ui/base-element.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { toast } from '../../ui/toast/toast.js';
import { labels } from './labels.js';
import { readableChange } from './readable-changes.js';

/** Stands for the user's consent among the review's confirmations. The server never sees it. */
const OVERWRITE = 'overwriteProduction';

const keyOf = ({ type, name }: DraftChange): { type: string; name: string } => ({ type, name });

export function draftNames(host: BaseElement, drafts: readonly DraftChange[]): string {
  return host.locale.list(
    drafts.map(({ name, before, after }) => (after ?? before)?.label || name),
  );
}

async function preview(
  host: BaseElement,
  drafts: readonly DraftChange[],
  signal: AbortSignal,
): Promise<Impact> {
  const records = drafts.flatMap(({ after }) => after ?? []);
  const deletions = drafts.filter(({ after }) => !after).map(keyOf);
  const impact = await previewImpact(host.client, { records, delete: deletions }, { signal });
  const conflicts = drafts
    .filter(({ conflict }) => conflict)
    .map((draft) => ({
      ...keyOf(draft),
      problem: host.t(labels.wouldUndo, { names: draftNames(host, [draft]) }),
      confirm: OVERWRITE,
    }));
  return {
    ...impact,
    failures: [...conflicts, ...impact.failures],
    changes: impact.changes.map((change) => readableChange(host, change)),
  };
}

/** Shows the differences, and publishes exactly these drafts if the user agrees. */
export async function reviewAndPublish(host: BaseElement, staging: Staging): Promise<boolean> {
  const { version, changes: drafts } = staging;
  const conflicts = drafts.filter(({ conflict }) => conflict);
  const undone = conflicts.map((draft) =>
    readableChange(host, { ...keyOf(draft), before: draft.base, after: draft.before }),
  );
  const notice = html`<h3>${host.t(labels.changedInProduction)}</h3>
    <fileward-metadata-diff .changes=${undone}></fileward-metadata-diff>`;
  const deployment = await review(host, {
    heading: host.t(labels.publishHeading),
    action: host.t(labels.publish),
    success: host.t(labels.published),
    notice: undone.length > 0 ? notice : nothing,
    preview: (signal) => preview(host, drafts, signal),
    start: (confirmed) =>
      publishDrafts(host.client, {
        version,
        only: drafts.map(keyOf),
        overwrite: confirmed.includes(OVERWRITE) ? conflicts.map(keyOf) : [],
        confirm: confirmed.filter((word) => word !== OVERWRITE),
      }),
  });
  return deployment !== undefined;
}

export async function reviewAndDiscard(host: BaseElement, staging: Staging): Promise<boolean> {
  const { version, changes: drafts } = staging;
  const agreed = await confirm(host, {
    heading: host.t(labels.discardHeading),
    message: html`<div class="stack">
      <p>${host.t(labels.discardHelp)}</p>
      <fileward-metadata-diff
        .changes=${drafts.map((draft) => readableChange(host, draft))}
      ></fileward-metadata-diff>
    </div>`,
    confirmLabel: host.t(labels.discard),
    destructive: true,
  });
  if (!agreed) return false;
  await discardDrafts(host.client, { version, only: drafts.map(keyOf) });
  toast(host, { message: host.t(labels.discarded) });
  return true;
}
