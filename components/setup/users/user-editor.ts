import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { hasStatus } from '../../client/api-error.js';
import { getUser, putUser, type DirectoryUser } from '../../client/users.js';
import { ConsoleElement } from '../../console/console-element.js';
import { define } from '../../ui/define.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { common } from '../../ui/labels.js';
import { alertBox } from '../../ui/states.js';
import { toast } from '../../ui/toast/toast.js';
import { Binding } from '../editor/binding.js';
import { editorStyles } from '../editor/editor.styles.js';
import { autofocusFirst, formDialog, revealProblem } from '../editor/form-dialog.js';
import { Form } from '../editor/form.js';
import { labels as editorLabels } from '../editor/labels.js';
import type { Org } from '../editor/org.js';
import { labels } from './labels.js';
import { permissionsOf, userControls } from './user-form.js';

const NEW_USER: DirectoryUser = {
  id: '',
  name: '',
  role: null,
  permissionSets: ['Fileward_User'],
  team: null,
  groups: [],
  appRoles: {},
  fields: {},
  active: true,
  source: 'directory',
};

/**
 * Creates or changes a directory user. Users are not metadata, so this needs no deployment.
 *
 * @fires finish - The user was saved, or the admin gave up.
 */
@define('fileward-user-editor')
export class UserEditor extends ConsoleElement {
  static override styles = editorStyles;

  @property({ attribute: false }) org!: Org;
  /** Left out for a new user. */
  @property({ attribute: false }) user?: DirectoryUser;

  @state() private draft = NEW_USER;
  @state() private problem = '';
  @state() private saving = false;

  private async save(): Promise<void> {
    const user = { ...this.draft, id: this.draft.id.trim() };
    this.saving = true;
    try {
      this.problem = (await this.objectionTo(user)) ?? '';
      if (!this.problem && (await this.acceptsLockout(user))) await this.write(user);
    } catch (error) {
      this.problem = this.errorText(error);
    }
    this.saving = false;
    await revealProblem(this);
  }

  /** A save replaces the whole user, so it must not land on one that the admin has not seen. */
  private async objectionTo({ id }: DirectoryUser): Promise<string | undefined> {
    const current = await getUser(this.client, id).catch((error: unknown) => {
      if (!hasStatus(error, 404)) throw error;
    });
    if (!current || JSON.stringify(current) === JSON.stringify(this.user)) return undefined;
    return this.t(this.user ? labels.changedMeanwhile : labels.idTaken, { id });
  }

  private async acceptsLockout(user: DirectoryUser): Promise<boolean> {
    const permissions = user.active ? permissionsOf(this.org, user) : [];
    const staysAdmin =
      permissions.includes('Administrator') && permissions.includes('Fileward_User');
    if (user.id !== this.shell.me.id || staysAdmin) return true;
    return confirm(this, {
      heading: this.t(labels.lockoutHeading),
      message: this.t(labels.lockoutMessage),
      confirmLabel: this.t(common.save),
      destructive: true,
    });
  }

  private async write(user: DirectoryUser): Promise<void> {
    await putUser(this.client, user.id, user);
    toast(this, { message: this.t(labels.saved, { name: user.name }) });
    this.shell.refresh();
    this.emit('finish');
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('user')) this.draft = this.user ?? NEW_USER;
  }

  protected override firstUpdated(): void {
    autofocusFirst(this);
  }

  protected override render(): TemplateResult {
    const { user, draft, problem } = this;
    const binding = new Binding(draft, (changed) => (this.draft = changed));
    return formDialog(this, {
      heading: user
        ? this.t(editorLabels.editRecord, { name: user.name || user.id })
        : this.t(labels.newUser),
      body: html`${problem ? alertBox('error', problem) : nothing}
      ${draft.source === 'token' ? alertBox('info', this.t(labels.fromTokenNote)) : nothing}
      ${userControls(new Form(this, this.org), binding, !user)}`,
      action: common.save,
      disabled: this.saving,
      isDirty: draft !== (user ?? NEW_USER),
      onSubmit: () => this.save(),
      onClose: () => this.emit('finish'),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-user-editor': UserEditor;
  }
}
