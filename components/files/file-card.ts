import type { ListAddress } from '../client/files.js';
import type { BaseElement } from '../ui/base-element.js';
import { toastError } from '../ui/toast/toast.js';
import { FileList } from './list/file-list.js';
import { Toolbar } from './list/toolbar.js';
import { Viewport } from './list/viewport.js';
import { Intake } from './upload/intake.js';

/** The parts of one `<fileward-files>`, as its views, actions and dialogs share them. */
export class FileCard {
  readonly list: FileList;
  readonly viewport: Viewport;
  readonly toolbar: Toolbar;
  readonly intake: Intake;

  constructor(readonly host: BaseElement) {
    this.list = new FileList(host);
    this.viewport = new Viewport(host, this.list);
    this.toolbar = new Toolbar(this.list);
    this.intake = new Intake(this);
  }

  /** Turns to another list. Nothing that the user chose on the previous one carries over. */
  open(address: Required<ListAddress>): void {
    this.list.open(address);
    this.toolbar.clear();
    this.intake.restriction = {};
  }

  /** Runs something that the user asked for. A failure often means that the list is out of date. */
  run(action: () => Promise<unknown>): void {
    action().catch((error: unknown) => {
      toastError(this.host, error);
      void this.list.refresh();
    });
  }
}
