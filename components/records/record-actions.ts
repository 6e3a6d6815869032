import { html } from 'lit';
import {
  deleteRecord,
  restoreRecord,
  type HeldRecord,
  type ObjectInfo,
} from '../client/records.js';
import type { BaseElement } from '../ui/base-element.js';
import { confirm } from '../ui/dialog/confirm.js';
import { openDialog } from '../ui/dialog/open-dialog.js';
import { common } from '../ui/labels.js';
import { toast, toastError } from '../ui/toast/toast.js';
import { labels } from './labels.js';
import './record-form.js';

/** Opens the form for a record, or for a new one. Resolves with the record if it was saved. */
export async function editRecord(
  host: BaseElement,
  object: ObjectInfo,
  record?: HeldRecord,
): Promise<HeldRecord | undefined> {
  const saved = await openDialog<HeldRecord>(
    host,
    (close) =>
      html`<fileward-record-form
        .object=${object}
        .record=${record}
        .finish=${close}
      ></fileward-record-form>`,
  );
  if (saved) toast(host, { message: host.t(labels.saved, { name: saved.name }) });
  return saved;
}

/** Asks first. Resolves with whether the record was deleted. */
export async function removeRecord(host: BaseElement, { id, name }: HeldRecord): Promise<boolean> {
  const agreed = await confirm(host, {
    heading: host.t(labels.deleteQuestion, { name }),
    message: host.t(labels.deleteHelp),
    confirmLabel: host.t(common.delete),
    destructive: true,
  });
  return agreed && report(host, deleteRecord(host.client, id), host.t(labels.deleted, { name }));
}

/** Resolves with whether the record was restored. */
export function bringBackRecord(host: BaseElement, { id, name }: HeldRecord): Promise<boolean> {
  return report(host, restoreRecord(host.client, id), host.t(labels.restored, { name }));
}

async function report(
  host: BaseElement,
  request: Promise<unknown>,
  message: string,
): Promise<boolean> {
  try {
    await request;
    toast(host, { message });
    return true;
  } catch (error) {
    toastError(host, error);
    return false;
  }
}
