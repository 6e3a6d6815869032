import { hasStatus } from '../../client/api-error.js';
import { getFile, type FileInfo } from '../../client/files.js';
import type { BaseElement } from '../../ui/base-element.js';
import { toast } from '../../ui/toast/toast.js';
import { labels } from '../actions/labels.js';
import { Repeater } from '../repeater.js';

/** Dismisses the dialog around `content` once the user can no longer see its file. */
export function dismissOnceHidden(content: BaseElement & { file: FileInfo }): void {
  new Repeater(content, async () => {
    try {
      await getFile(content.client, content.file.id);
    } catch (error) {
      if (!content.isConnected || !hasStatus(error, 401, 403, 404)) return;
      content.closest('fileward-dialog')?.dispatchEvent(new Event('dismiss'));
      toast(content, { variant: 'warning', message: content.t(labels.gone) });
    }
  });
}
