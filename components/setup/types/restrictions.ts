import { html, nothing } from 'lit';
import type { Deployment, MetadataRecord } from '../../client/deployments.js';
import type { ObjectFields } from '../../client/metadata-types.js';
import { exportClearedRestrictions, exportRestrictions } from '../../client/restrictions.js';
import type { BaseElement } from '../../ui/base-element.js';
import { saveResponse } from '../../ui/save-response.js';
import { alertBox } from '../../ui/states.js';
import { toast } from '../../ui/toast/toast.js';
import { labels } from './labels.js';

type Criteria = Partial<Pick<ObjectFields, 'recordVisibility'>>;

function clears(
  { recordVisibility: old }: Criteria,
  { recordVisibility: next }: Criteria,
): boolean {
  return Boolean(old && (old.kind !== next?.kind || (old.field ?? '') !== (next.field ?? '')));
}

/** Offers a copy of the restrictions that a change of criteria clears. The server gives the warning. */
export function clearingNotice(
  host: BaseElement,
  { name, fields }: MetadataRecord<ObjectFields>,
  after: ObjectFields,
): unknown {
  if (!clears(fields, after)) return nothing;
  const save = (): unknown =>
    saveResponse(host, exportRestrictions(host.client, name), `${name}-restrictions.csv`);
  const download = html`<button class="button" @click=${save}>
    ${host.t(labels.downloadRestrictions)}
  </button>`;
  return alertBox('info', host.t(labels.keepRestrictions), download);
}

export function hasClearedRestrictions({ success, checkOnly, changes }: Deployment): boolean {
  const objects = success && !checkOnly ? changes.filter(({ type }) => type === 'Object') : [];
  return objects.some(
    ({ before, after }) => before && after && clears(before.fields, after.fields),
  );
}

export function saveClearedRestrictions(host: BaseElement, { id }: Deployment): Promise<void> {
  const request = exportClearedRestrictions(host.client, id);
  return saveResponse(host, request, `cleared-restrictions-${id}.csv`);
}

export function offerClearedRestrictions(host: BaseElement, deployment: Deployment): void {
  if (!hasClearedRestrictions(deployment)) return;
  const run = (): unknown => saveClearedRestrictions(host, deployment);
  toast(host, {
    variant: 'info',
    message: host.t(labels.restrictionsCleared),
    action: { label: host.t(labels.downloadCleared), run },
  });
}
