import { property } from 'lit/decorators.js';
import { BaseElement } from '../ui/base-element.js';
import type { Option } from '../ui/option.js';
import { formStyles } from '../ui/styles/form.js';
import type { Draft } from './draft.js';
import { labels } from './labels.js';
import { stepStyles } from './wizard.styles.js';

const MOST_ROLES_NAMED = 30;

/**
 * One step of the category wizard.
 *
 * @fires {CustomEvent<Draft>} edit
 */
export class Step extends BaseElement {
  static override styles = [formStyles, stepStyles];

  @property({ attribute: false }) draft!: Draft;
  /** Every role of the organization. */
  @property({ attribute: false }) roles: readonly Option[] = [];

  protected roleLabels: ReadonlyMap<string, string> = new Map();

  protected edit(draft: Draft): void {
    this.draft = draft;
    this.emit('edit', draft);
  }

  /** The roles' labels as a phrase, which ends in a count where there are too many to read. */
  protected listRoles(names: Iterable<string>): string {
    const all = Array.from(names, (name) => this.roleLabels.get(name) ?? name);
    const named = all.slice(0, MOST_ROLES_NAMED);
    const count = all.length - named.length;
    return this.locale.list(count ? [...named, this.t(labels.moreRoles, { count })] : named);
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (!changed.has('roles')) return;
    this.roleLabels = new Map(this.roles.map(({ value, label }) => [value, label]));
  }
}
