import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import type { Label } from '../client/catalog.js';
import { categoryKey, getCategories } from '../client/categories.js';
import { previewImpact, type Impact } from '../client/insight.js';
import '../setup/impact-panel.js';
import { labels as reviewLabels } from '../setup/review/labels.js';
import { failureList, previewError } from '../setup/review/outcome.js';
import { define } from '../ui/define.js';
import { alertBox, errorState, spinner } from '../ui/states.js';
import { categoryOf, type DeployedCategory, type DocumentType } from './draft.js';
import { labels } from './labels.js';
import { categoriesToDeactivate, changedRules, rolesWithSuperiors } from './rules.js';
import { Step } from './step.js';

/** Step 3: each type with its roles, the categories to deactivate, and the impact of it all. */
@define('fileward-review-step')
export class ReviewStep extends Step {
  private readonly impact = new Task(this, {
    args: () => [this.draft] as const,
    task: ([draft], { signal }) => {
      const records = changedRules(draft);
      return records.length ? previewImpact(this.client, { records }, { signal }) : undefined;
    },
  });

  private readonly fileCounts = new Task(this, {
    args: () => [this.draft] as const,
    task: async ([draft], { signal }) => {
      const isNeeded = categoriesToDeactivate(draft).length > 0;
      const categories = isNeeded ? await getCategories(this.client, { signal }) : [];
      return new Map(categories.map(({ name, files }) => [categoryKey(name), files]));
    },
  });

  protected override render(): TemplateResult {
    const { types } = this.draft;
    const changed = new Set(changedRules(this.draft).map(({ name }) => name));
    return html`<div class="stack">
      <ul class="box plain-list" ?hidden=${types.length === 0}>
        ${types.map((type) => this.renderType(type, changed))}
      </ul>
      ${this.renderDeactivations(categoriesToDeactivate(this.draft))}
      ${this.impact.render({
        pending: () => spinner(this, this.t(reviewLabels.measuring)),
        error: (error) => previewError(this, error, () => void this.impact.run()),
        complete: (impact) => this.renderImpact(impact),
      })}
    </div>`;
  }

  private renderType(type: DocumentType, changedNames: Set<string>): TemplateResult {
    const category = categoryOf(this.draft, type);
    const status = statusOf(category, changedNames);
    const permitted = new Set(type.roles);
    const removed = category?.active ? category.roles.filter((role) => !permitted.has(role)) : [];
    const reaching = rolesWithSuperiors(this.draft, type);
    const isRenamed = category && type.origin && category.name !== type.name.trim();
    const notes = [
      type.description,
      isRenamed && this.t(labels.renamedFrom, { name: category.name }),
      reaching.size > 0 && this.t(labels.superiorsToo, { roles: this.listRoles(reaching) }),
      removed.length > 0 && this.t(labels.removedRoles, { roles: this.listRoles(removed) }),
    ];
    return html`<li class="stack">
      <div class="row">
        <strong>${type.name}</strong>
        ${status ? html`<span class="badge info">${this.t(status)}</span>` : nothing}
      </div>
      ${
        permitted.size
          ? html`<p>${this.t(labels.visibleTo, { roles: this.listRoles(permitted) })}</p>`
          : html`<p class="caution">${this.t(labels.noPermittedRoles)}</p>`
      }
      ${notes.filter(Boolean).map((note) => html`<p class="muted">${note}</p>`)}
    </li>`;
  }

  private renderDeactivations(categories: DeployedCategory[]): unknown {
    if (categories.length === 0) return nothing;
    const counts = this.fileCounts.value;
    const filesIn = ({ key }: DeployedCategory): number => counts?.get(key) ?? 0;
    const count = categories.reduce((sum, category) => sum + filesIn(category), 0);
    return html`<h4>${this.t(labels.toDeactivate)}</h4>
      <ul class="box plain-list">
        ${categories.map(
          (category) =>
            html`<li class="row">
              <strong class="grow">${category.name}</strong>
              ${counts && this.t(labels.fileCount, { count: filesIn(category) })}
            </li>`,
        )}
      </ul>
      ${this.fileCounts.render({
        error: (error) => errorState(this, error, () => void this.fileCounts.run()),
        complete: () =>
          count ? alertBox('warning', this.t(labels.opensFiles, { count })) : nothing,
      })}`;
  }

  private renderImpact(impact?: Impact): TemplateResult {
    if (!impact) return alertBox('info', this.t(labels.nothingToDeploy));
    if (impact.failures.length) return failureList(this.t(reviewLabels.wouldFail), impact.failures);
    return html`<h4>${this.t(reviewLabels.impact)}</h4>
      <fileward-impact-panel
        .impact=${impact}
        .roleLabels=${this.roleLabels}
      ></fileward-impact-panel>`;
  }
}

function statusOf(category: DeployedCategory | undefined, changed: Set<string>): Label | undefined {
  if (!category) return labels.newType;
  if (!category.active) return labels.reactivatedType;
  return category.rules.some(({ name }) => changed.has(name)) ? labels.changedType : undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-review-step': ReviewStep;
  }
}
