import addIcon from '#icons/utility/add.svg';
import deleteIcon from '#icons/utility/delete.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Label } from '../../client/catalog.js';
import type { MAX_FILTER_DEPTH } from '../../client/metadata-types.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import { formStyles } from '../../ui/styles/form.js';
import { conditionControls, select } from './condition-controls.js';
import { groupOf, partsOf, type Filter, type FilterField, type Group } from './conditions.js';
import { labels } from './labels.js';

const DEEPEST: typeof MAX_FILTER_DEPTH = 10;

/** A group's position in the filter, counted from 1 at each level. */
type Place = readonly number[];

const idOf = (place: Place): string => ['at', ...place].join('-');

const styles = css`
  legend {
    margin-block-end: 0.25rem;
  }
  .group {
    padding: 0.5rem;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    --gap: 0.5rem;
  }
  .group .group {
    border-inline-start: 3px solid var(--fw-brand);
  }
  .group > select {
    inline-size: auto;
    max-inline-size: 100%;
    align-self: start;
  }
  .line {
    display: flex;
    align-items: start;
    gap: 0.5rem;
  }
  .condition {
    align-items: start;
  }
  .condition > * {
    flex: 1 7rem;
    inline-size: auto;
    min-inline-size: 0;
  }
`;

/**
 * Builds a filter from conditions under "all" and "any". Without conditions its value is null.
 *
 * @fires {CustomEvent<{ value: Filter | null }>} change
 */
@define('fileward-filter-builder')
export class FilterBuilder extends BaseElement {
  static override styles = [formStyles, styles];

  @property() label = '';
  @property({ attribute: false }) fields: readonly FilterField[] = [];
  /** When given, even empty, a condition can compare with the user's attributes. */
  @property({ attribute: false }) userFields?: readonly FilterField[];
  @property({ attribute: false }) value: Filter | null = null;

  private setValue(value: Filter | null): void {
    this.value = value;
    this.emit('change', { value });
  }

  private async focusOn(...selectors: string[]): Promise<void> {
    await this.updateComplete;
    const found = selectors.map((selector) => this.renderRoot.querySelector<HTMLElement>(selector));
    found.find(Boolean)?.focus();
  }

  protected override render(): TemplateResult {
    const value = this.value ?? { and: [] };
    const root = 'field' in value ? { and: [value] } : value;
    return html`<fieldset>
      <legend class="field-label">${this.label}</legend>
      ${this.renderGroup(root, [], (group) => this.setValue(group))}
    </fieldset>`;
  }

  /** A group goes with its last condition, so `change` may be given null. */
  private renderGroup(
    group: Group,
    place: Place,
    change: (group: Group | null) => void,
  ): TemplateResult {
    const [junction, parts] = partsOf(group);
    const setParts = (changed: Filter[]): void =>
      change(changed.length > 0 ? groupOf(junction, changed) : null);
    const add = (part: Filter): void => {
      change(groupOf(junction, [...parts, part]));
      void this.focusOn(`#${idOf([...place, parts.length + 1])} .condition select`);
    };
    const blank: Filter = { field: this.fields[0]?.name ?? '', op: 'eq' };
    const junctions = (['and', 'or'] as const).map((each) => [each, this.t(labels[each])] as const);
    const nested = groupOf(junction === 'and' ? 'or' : 'and', [blank]);
    return html`<div class="group stack grow">
      ${
        parts.length > 0
          ? select(this, labels.match, junction, junctions, (to) => change(groupOf(to, parts)))
          : html`<p class="muted">
              ${this.t(junction === 'and' ? labels.everyRow : labels.noRow)}
            </p>`
      }
      ${parts.map((part, index) =>
        this.renderPart(part, [...place, index + 1], (changed) =>
          setParts(changed ? parts.with(index, changed) : parts.toSpliced(index, 1)),
        ),
      )}
      <div class="row" id="${idOf(place)}-add">
        ${this.renderAdd(labels.addCondition, () => add(blank))}
        ${place.length + 1 < DEEPEST ? this.renderAdd(labels.addGroup, () => add(nested)) : nothing}
      </div>
    </div>`;
  }

  private renderPart(
    part: Filter,
    place: Place,
    change: (part: Filter | null) => void,
  ): TemplateResult {
    const name = this.t('field' in part ? labels.condition : labels.group, {
      number: place.join('.'),
    });
    const remove = (): void => {
      change(null);
      void this.focusOn(`#${idOf(place.slice(0, -1))}-add button`, `#${idOf([])}-add button`);
    };
    return html`<div class="line" id=${idOf(place)} role="group" aria-label=${name}>
      ${
        'field' in part
          ? html`<div class="condition row grow">${conditionControls(this, part, change)}</div>`
          : this.renderGroup(part, place, change)
      }
      <button class="icon-button" aria-label=${this.t(labels.remove, { name })} @click=${remove}>
        ${icon(deleteIcon)}
      </button>
    </div>`;
  }

  private renderAdd(label: Label, add: () => void): TemplateResult {
    return html`<button class="button small" ?disabled=${this.fields.length === 0} @click=${add}>
      ${icon(addIcon)} ${this.t(label)}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-filter-builder': FilterBuilder;
  }
}
