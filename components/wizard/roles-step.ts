import rolesIcon from '#icons/utility/hierarchy.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { define } from '../ui/define.js';
import '../ui/dual-listbox/dual-listbox.js';
import { emptyState } from '../ui/states.js';
import { withChangedType, type DocumentType } from './draft.js';
import { labels } from './labels.js';
import { rolesWithSuperiors } from './rules.js';
import { Step } from './step.js';

const MOST_OPEN_AT_FIRST = 5;

/** Step 2: a dual listbox for each document type. Folded ones are not built. */
@define('fileward-roles-step')
export class RolesStep extends Step {
  @state() private unfolded?: ReadonlySet<number>;

  /** New types are what the admin came for. */
  private get open(): ReadonlySet<number> {
    if (this.unfolded) return this.unfolded;
    const added = this.draft.types.filter(({ origin }) => !origin);
    const first = (added.length ? added : this.draft.types).slice(0, MOST_OPEN_AT_FIRST);
    return new Set(first.map(({ id }) => id));
  }

  private onToggle(id: number, event: ToggleEvent): void {
    const others = [...this.open].filter((other) => other !== id);
    this.unfolded = new Set(event.newState === 'open' ? [...others, id] : others);
  }

  protected override render(): TemplateResult {
    const { types } = this.draft;
    if (this.roles.length === 0) {
      const message = this.t(labels.noRolesHelp);
      return emptyState({ icon: rolesIcon, heading: this.t(labels.noRoles), message });
    }
    if (types.length === 0) return emptyState({ heading: this.t(labels.noTypes) });
    const { open } = this;
    return html`<div class="stack">
      <p class="muted">${this.t(labels.rolesHelp)}</p>
      ${types.map(
        (type) =>
          html`<details
            class="box"
            .open=${open.has(type.id)}
            @toggle=${(event: ToggleEvent) => this.onToggle(type.id, event)}
          >
            <summary>
              <strong>${type.name}</strong>
              <span class="badge ${type.roles.length ? '' : 'warning'}">
                ${this.t(labels.roleCount, { count: type.roles.length })}
              </span>
            </summary>
            ${open.has(type.id) ? this.renderRoles(type) : nothing}
          </details>`,
      )}
    </div>`;
  }

  private renderRoles(type: DocumentType): TemplateResult {
    const reaching = rolesWithSuperiors(this.draft, type);
    const note = this.t(labels.superiorsToo, { roles: this.listRoles(reaching) });
    return html`<div class="content stack">
      <fileward-dual-listbox
        label=${this.t(labels.rolesFor, { name: type.name })}
        available-label=${this.t(labels.availableRoles)}
        selected-label=${this.t(labels.permittedRoles)}
        .options=${this.roles}
        .value=${type.roles}
        @change=${({ detail }: CustomEvent<{ value: string[] }>) =>
          this.edit(withChangedType(this.draft, type.id, { roles: detail.value }))}
      ></fileward-dual-listbox>
      ${reaching.size ? html`<p class="muted">${note}</p>` : nothing}
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-roles-step': RolesStep;
  }
}
