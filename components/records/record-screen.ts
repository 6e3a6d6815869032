import recordIcon from '#icons/standard/record.svg';
import lockIcon from '#icons/utility/lock.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task, TaskStatus } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { hasStatus } from '../client/api-error.js';
import { getRecord, type FieldInfo, type HeldRecord, type ObjectInfo } from '../client/records.js';
import { objectHref } from '../console/addresses.js';
import { ConsoleElement } from '../console/console-element.js';
import { deadEnd } from '../console/dead-end.js';
import { href, navigate, updateQuery } from '../console/route.js';
import { holdsAny } from '../console/screen.js';
import { openWhoCanSee } from '../insight/who-can-see.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { tabs, tabStyles } from '../ui/tabs.js';
import { fieldValue } from './field-value.js';
import { fileLists } from './file-lists.js';
import './fileward-record-visibility.js';
import { labels } from './labels.js';
import { objectInApp, switchToAppOf } from './object-screen.js';
import { editRecord, removeRecord } from './record-actions.js';
import './record-history.js';
import { fieldList, recordLayoutStyles } from './record-layout.js';

const HIGHLIGHTED_FIELDS = 4;

const styles = css`
  .tabbed {
    padding-block-start: 0.25rem;
  }
  .details dd {
    white-space: pre-line;
  }
`;

/** A held record's page: details, history and files, with its visibility in the sidebar. */
@define('fileward-record-screen')
export class RecordScreen extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles, recordLayoutStyles, tabStyles, styles];

  @property({ attribute: false }) recordId = '';
  @property({ attribute: false }) tab?: string | null;

  private readonly record = new Task(this, {
    args: () => [this.recordId] as const,
    task: ([id], { signal }) => this.load(id, signal),
    onComplete: (record) => record && this.shell.setTitle(record.name),
    onError: (error) => hasStatus(error, 404) && this.shell.setTitle(this.t(labels.recordNotFound)),
  });

  /** Resolves with nothing if the record belongs to another app, which the console then opens. */
  private async load(id: string, signal: AbortSignal): Promise<HeldRecord | undefined> {
    const record = await getRecord(this.client, id, { signal }).catch(async (error: unknown) => {
      if (!hasStatus(error, 404) || this.shell.apps.length < 2) throw error;
      const elsewhere = await getRecord(this.client.with({ app: undefined }), id, { signal });
      // What this app hides stays hidden in it, even if another app shows it.
      if (objectInApp(this.shell, elsewhere.object)) throw error;
      return elsewhere;
    });
    if (objectInApp(this.shell, record.object)) return record;
    switchToAppOf(this.shell, record.object);
    return undefined;
  }

  private async edit(object: ObjectInfo, record: HeldRecord): Promise<void> {
    if (await editRecord(this, object, record)) void this.record.run();
  }

  private async delete(record: HeldRecord): Promise<void> {
    if (await removeRecord(this, record)) navigate(objectHref(record.object), { replace: true });
  }

  private onVisibilityChange(event: CustomEvent<{ visible: boolean }>, record: HeldRecord): void {
    if (event.detail.visible) void this.record.run();
    else navigate(objectHref(record.object), { replace: true });
  }

  protected override render(): TemplateResult {
    const { value: record, error, status } = this.record;
    if (hasStatus(error, 404))
      return deadEnd(this, searchIcon, labels.recordNotFound, labels.notFoundHelp);
    if (status === TaskStatus.ERROR) return errorState(this, error, () => void this.record.run());
    const object = objectInApp(this.shell, record?.object);
    if (!record || !object) return spinner(this);
    const sidebar = [
      object.visibilityKind &&
        html`<fileward-record-visibility
          record-id=${record.id}
          @recordvisibilitychange=${(event: CustomEvent) => this.onVisibilityChange(event, record)}
        ></fileward-record-visibility>`,
      holdsAny(this.shell.me, ['Administrator']) && this.renderAccess(record),
    ].filter(Boolean);
    return html`<div class="stack">
      ${this.renderHeader(object, record)}
      <div class=${sidebar.length ? 'columns' : ''}>
        <div class="stack">${this.renderTabs(object, record)} ${fileLists(this, record.id)}</div>
        <div class="stack">${sidebar}</div>
      </div>
    </div>`;
  }

  private labelled(record: HeldRecord, fields: FieldInfo[]): (readonly [string, unknown])[] {
    return fields.map((field) => [field.label, fieldValue(this, record, field)]);
  }

  private renderHeader(object: ObjectInfo, record: HeldRecord): TemplateResult {
    const highlights = object.fields
      .filter(({ name }) => name !== object.nameField)
      .slice(0, HIGHLIGHTED_FIELDS);
    return pageHeader({
      icon: recordIcon,
      eyebrow: html`<a href=${objectHref(object.name)}>${object.label}</a>`,
      title: record.name,
      summary: highlights.length > 0 && fieldList(this.labelled(record, highlights), 'highlights'),
      actions: html`
        ${record.restricted ? html`<span class="badge warning">${icon(lockIcon)} ${this.t(labels.restricted)}</span>` : nothing}
        ${record.can.includes('update') ? html`<button class="button" @click=${() => this.edit(object, record)}>${this.t(common.edit)}</button>` : nothing}
        ${record.can.includes('delete') ? html`<button class="button" @click=${() => this.delete(record)}>${this.t(common.delete)}</button>` : nothing}
      `,
    });
  }

  private renderTabs(object: ObjectInfo, record: HeldRecord): TemplateResult {
    const selected = this.tab === 'history' ? 'history' : 'details';
    const details = fieldList(
      [
        ...this.labelled(record, object.fields),
        [this.t(labels.created), this.locale.dateTime(record.createdAt)],
        [this.t(labels.lastModified), this.locale.dateTime(record.updatedAt)],
      ],
      'details',
    );
    // Keyed, so that the history is read anew whenever the record is.
    const history = keyed(
      record,
      html`<fileward-record-history .object=${object} .record=${record}></fileward-record-history>`,
    );
    return html`<div class="card card-body tabbed">
      ${tabs({
        label: this.t(labels.recordSections),
        tabs: [
          { id: 'details', label: this.t(labels.details) },
          { id: 'history', label: this.t(labels.history) },
        ],
        selected,
        onSelect: (tab) => updateQuery({ tab }),
        panel: selected === 'history' ? history : details,
      })}
    </div>`;
  }

  private renderAccess({ id }: HeldRecord): TemplateResult {
    return html`<section class="card">
      <div class="card-header"><h2 class="card-title">${this.t(labels.access)}</h2></div>
      <div class="card-body stack">
        <p class="muted">${this.t(labels.accessHelp)}</p>
        <div class="row">
          <button class="button" @click=${() => openWhoCanSee(this, { record: id })}>
            ${this.t(labels.whoCanSee)}
          </button>
          <a class="button" href=${href('/setup/audit', { record: id })}
            >${this.t(labels.auditLog)}</a
          >
        </div>
      </div>
    </section>`;
  }
}
