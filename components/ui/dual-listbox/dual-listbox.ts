import leftIcon from '#icons/utility/left.svg';
import rightIcon from '#icons/utility/right.svg';
import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { announce } from '../announce.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { icon } from '../icon.js';
import type { Option } from '../option.js';
import { labels } from '../picker-labels.js';
import { styles } from './dual-listbox.styles.js';
import './listbox.js';
import type { Listbox } from './listbox.js';

type Side = 'available' | 'selected';

const opposite = { available: 'selected', selected: 'available' } as const;

/**
 * Two searchable lists, and buttons that move options between them.
 *
 * @fires {CustomEvent<{ value: string[] }>} change
 */
@define('fileward-dual-listbox')
export class DualListbox extends BaseElement {
  static override styles = styles;

  /** The accessible name of the whole control. */
  @property() label = '';
  @property({ attribute: 'available-label' }) availableLabel = '';
  @property({ attribute: 'selected-label' }) selectedLabel = '';
  @property({ attribute: false }) options: readonly Option[] = [];
  /** A value that no option has is kept, and shown as it is. */
  @property({ attribute: false }) value: readonly string[] = [];

  private sides: Record<Side, Option[]> = { available: [], selected: [] };

  private listbox(side: Side): Listbox | null {
    return this.renderRoot.querySelector(`#${side}`);
  }

  private labelOf(side: Side): string {
    return this[`${side}Label`] || this.t(labels[side]);
  }

  private transfer(from: Side): void {
    const moved = new Set(this.listbox(from)?.highlighted);
    if (moved.size === 0) return;
    const kept = this.value.filter((value) => !moved.has(value));
    this.value = from === 'available' ? [...kept, ...moved] : kept;
    this.dispatchEvent(new CustomEvent('change', { detail: { value: this.value } }));
    announce(this, this.t(labels.moved, { count: moved.size, list: this.labelOf(opposite[from]) }));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('options') && !changed.has('value')) return;
    const chosen = new Set(this.value);
    const known = new Map(this.options.map((option) => [option.value, option]));
    this.sides = {
      available: this.options.filter(({ value }) => !chosen.has(value)),
      selected: [...chosen].map((value) => known.get(value) ?? { value, label: value }),
    };
  }

  protected override render(): TemplateResult {
    return html`<div class="sides" role="group" aria-label=${this.label}>
      ${this.renderSide('available')}
      <div class="buttons">
        ${this.renderButton('available', rightIcon)} ${this.renderButton('selected', leftIcon)}
      </div>
      ${this.renderSide('selected')}
    </div>`;
  }

  private renderSide(side: Side): TemplateResult {
    return html`<fileward-listbox
      id=${side}
      label=${this.labelOf(side)}
      .options=${this.sides[side]}
      @transfer=${() => this.transfer(side)}
      @highlight=${() => this.requestUpdate()}
    ></fileward-listbox>`;
  }

  /** Never `disabled`, which would drop the focus as soon as the move is made. */
  private renderButton(from: Side, arrow: string): TemplateResult {
    const label = this.t(labels.moveTo, { list: this.labelOf(opposite[from]) });
    return html`<button
      class="icon-button"
      aria-label=${label}
      title=${label}
      aria-disabled=${!this.listbox(from)?.highlighted.length}
      @click=${() => this.transfer(from)}
    >
      ${icon(arrow, { class: 'flip' })}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-dual-listbox': DualListbox;
  }
}
