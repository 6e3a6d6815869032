import { html, nothing, type TemplateResult } from 'lit';
import { alertBox } from '../../ui/states.js';
import { labels } from '../actions/labels.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { submitInDialog, type ShowProgress } from './form-dialog.js';

interface CategoryQuestion<Result> {
  legend: string;
  /** Left out for several files, so that no slip of the hand opens them all. */
  current?: string | null;
  save: (category: string | null, showProgress: ShowProgress) => Promise<Result>;
}

export async function pickCategory<Result>(
  { host, list }: FileCard,
  { legend, current, save }: CategoryQuestion<Result>,
): Promise<Result | undefined> {
  const categories = list.overview?.assignableCategories ?? [];
  const isRetired = current && !categories.some(({ name }) => name === current);
  const option = (category: string | null, hint: string): TemplateResult =>
    html`<label class="choice option">
      <input
        type="radio"
        name="category"
        required
        value=${category ?? ''}
        aria-label=${category ?? host.t(listLabels.noCategory)}
        aria-description=${hint || nothing}
        ?checked=${category === current}
        ?autofocus=${category === (current ?? null)}
      />
      <span class="wrap"
        ><bdi>${category ?? host.t(listLabels.noCategory)}</bdi
        ><small class="muted">${hint}</small></span
      >
    </label>`;
  return submitInDialog(host, {
    heading: host.t(listLabels.setCategory),
    content: html`<fieldset>
        <legend>${legend}</legend>
        ${option(null, host.t(labels.noCategoryHint))}
        ${isRetired ? option(current, host.t(labels.inactiveCategory)) : nothing}
        ${categories.map(({ name, description }) => option(name, description))}
      </fieldset>
      ${categories.length ? nothing : alertBox('info', host.t(labels.noCategories))}`,
    submit: ({ category }, showProgress) => save(category || null, showProgress),
  });
}
