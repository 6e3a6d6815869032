import type { PageFields, PageRecord, Part } from '../../client/pages.js';
import type { Org } from '../../setup/editor/org.js';
import { announce } from '../../ui/announce.js';
import type { BaseElement } from '../../ui/base-element.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { common } from '../../ui/labels.js';
import { toastError } from '../../ui/toast/toast.js';
import { labels as kinds } from '../view/labels.js';
import { titleOf } from '../view/part-title.js';
import { editInDialog } from './edit-dialog.js';
import { labels } from './labels.js';
import type { PageDraft } from './page-draft.js';
import { settingsControls, withNamedFilters } from './page-settings.js';
import { blankPart, partControls } from './part-controls.js';
import * as tree from './tree.js';
import { visibilityControls } from './visibility-controls.js';

type Rearrange = (parts: readonly Part[]) => readonly Part[];

/** What a builder can do to a page. Each action saves, and resolves with whether it did. */
export class PageActions {
  constructor(
    private readonly host: BaseElement,
    private readonly draft: PageDraft,
    private readonly org: Org,
    private readonly page: PageRecord,
  ) {}

  async editSettings(): Promise<boolean> {
    const { host, org, page } = this;
    const saved = await editInDialog(host, {
      heading: host.t(labels.pageSettings),
      org,
      initial: page,
      controls: (form, edited) => settingsControls(form, edited),
      save: (edited) =>
        this.draft.save(({ fields: { parts } }) =>
          withNamedFilters({ ...edited, fields: { ...edited.fields, parts } }),
        ),
    });
    return saved !== undefined;
  }

  async deletePage(): Promise<boolean> {
    const agreed = await this.confirmRemoval(this.page.label, this.host.t(labels.deletePageHelp));
    return agreed && this.reported(this.draft.save(() => null));
  }

  /** Resolves with the new part. */
  async add(kind: tree.Kind, parent?: Part): Promise<Part | undefined> {
    const { host, org, page } = this;
    let id = '';
    const saved = await editInDialog(host, {
      heading: host.t(labels.newPart, { kind: host.t(kinds[kind]) }),
      org,
      initial: blankPart(org, page.fields, kind),
      controls: (form, part) => partControls(form, part, page.fields),
      save: (part) =>
        this.saveParts((parts) => {
          // Only now, as someone else may have added a part while the dialog was open.
          id = tree.unusedId(parts, kind);
          return tree.insertPart(parts, { ...part, id }, { parent: parent?.id });
        }),
    });
    return saved && { ...saved, id };
  }

  async configure(part: Part): Promise<boolean> {
    const { host, org, page } = this;
    const saved = await editInDialog(host, {
      heading: host.t(labels.configurePart, { name: titleOf(host, part) }),
      org,
      initial: part,
      controls: (form, edited) => partControls(form, edited, page.fields),
      save: (edited) => this.saveParts((parts) => tree.changePart(parts, part, edited)),
    });
    return saved !== undefined;
  }

  async setVisibility(part: Part): Promise<boolean> {
    const { host, org, page } = this;
    const saved = await editInDialog(host, {
      heading: host.t(labels.visibilityOf, { name: titleOf(host, part) }),
      org,
      initial: part.visibility,
      controls: (form, rule) => visibilityControls(form, rule, page.fields),
      save: (visibility) =>
        this.saveParts((parts) => tree.changePart(parts, part, { ...part, visibility })),
    });
    return saved !== undefined;
  }

  async remove(part: Part): Promise<boolean> {
    const { host } = this;
    const agreed = await this.confirmRemoval(titleOf(host, part), host.t(labels.removeHelp));
    return agreed && this.reported(this.saveParts((parts) => tree.removePart(parts, part.id)));
  }

  shift(part: Part, step: 1 | -1): Promise<boolean> {
    return this.rearrange(part, (parts) => tree.shiftPart(parts, part, step));
  }

  move(part: Part, to: tree.Position): Promise<boolean> {
    return this.rearrange(part, (parts) => tree.movePart(parts, part.id, to));
  }

  private async rearrange(part: Part, rearrange: Rearrange): Promise<boolean> {
    const { host } = this;
    if (!(await this.reported(this.saveParts(rearrange)))) return false;
    const siblings = tree.siblingsOf(this.draft.page?.fields.parts ?? [], part);
    const position = siblings.findIndex(({ id }) => id === part.id) + 1;
    const name = titleOf(host, part);
    announce(host, host.t(labels.moved, { name, position, total: siblings.length }));
    return true;
  }

  private saveParts(rearrange: Rearrange): Promise<void> {
    return this.draft.save((page) => {
      const parts = rearrange(page.fields.parts) as PageFields['parts'];
      return { ...page, fields: { ...page.fields, parts } };
    });
  }

  private confirmRemoval(name: string, message: string): Promise<boolean> {
    const { host } = this;
    const heading = host.t(labels.removeHeading, { name });
    return confirm(host, {
      heading,
      message,
      confirmLabel: host.t(common.remove),
      destructive: true,
    });
  }

  private reported(saving: Promise<void>): Promise<boolean> {
    return saving.then(
      () => true,
      (error: unknown) => {
        toastError(this.host, error);
        return false;
      },
    );
  }
}
