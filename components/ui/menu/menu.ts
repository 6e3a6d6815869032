import checkIcon from '#icons/utility/check.svg';
import downIcon from '#icons/utility/down.svg';
import type { Placement, ReferenceElement } from '@floating-ui/dom';
import { html, nothing, type TemplateResult } from 'lit';
import { property, query, queryAll, state } from 'lit/decorators.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { consume } from '../dom.js';
import { icon } from '../icon.js';
import { indexAfterKey, Typeahead } from '../keyboard.js';
import { showPopup } from '../popup.js';
import { popupStyles } from '../styles/popup.js';
import { styles } from './menu.styles.js';

export interface MenuItem {
  label: string;
  run: () => void;
  icon?: string;
  /** A second line, such as why the item is disabled. */
  hint?: string;
  /** A disabled item still takes the focus, so that its hint can be read. */
  disabled?: boolean;
  destructive?: boolean;
  /** Makes the item one of a set of choices. */
  checked?: boolean;
  /** Draws a line above the item. */
  divider?: boolean;
}

/** A button that opens a menu. `openAt` opens the same menu for a right click. */
@define('fileward-menu')
export class Menu extends BaseElement {
  static override styles = [popupStyles, styles];

  /** The accessible name of the button and of the menu. */
  @property() label = '';
  /** Visible text for the button, which otherwise shows only its icon. */
  @property() text = '';
  @property({ attribute: false }) icon = downIcon;
  /** Button classes, such as `small` or `bare`. */
  @property() variant = '';
  @property({ type: Boolean }) disabled = false;
  @property({ attribute: false }) items: readonly MenuItem[] = [];

  @state() private open = false;
  @query('#trigger') private trigger!: HTMLElement;
  @query('.popup') private popup!: HTMLElement;
  @queryAll('.item') private itemElements!: NodeListOf<HTMLElement>;

  private readonly typeahead = new Typeahead();
  private hidePopup?: () => void;

  /** Opens at the pointer, or at the button if the `contextmenu` event came from the keyboard. */
  openAt(event: MouseEvent): void {
    if (this.disabled || this.items.length === 0) return;
    consume(event);
    const { clientX, clientY } = event;
    const pointer = { getBoundingClientRect: () => new DOMRect(clientX, clientY) };
    if (event.button === 2 || event.ctrlKey) this.show(0, pointer, 'bottom-start');
    else this.show(0);
  }

  override focus(options?: FocusOptions): void {
    this.trigger.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hide();
  }

  private show(
    index: number,
    anchor: ReferenceElement = this.trigger,
    placement: Placement = 'bottom-end',
  ): void {
    this.hidePopup?.();
    this.open = true;
    // Rendered at once, so that the very next key already finds the items.
    this.performUpdate();
    this.hidePopup = showPopup(this.popup, anchor, placement);
    this.itemElements[index]?.focus({ preventScroll: true });
  }

  private hide(): void {
    this.open = false;
    this.hidePopup?.();
    this.hidePopup = undefined;
  }

  private close(): void {
    this.focus({ preventScroll: true });
    this.hide();
  }

  private choose(event: Event, item: MenuItem): void {
    event.stopPropagation();
    if (item.disabled) return;
    // The focus goes back first: a dialog that the item opens will return it to the button.
    this.close();
    item.run();
  }

  private onTriggerClick(event: Event): void {
    event.stopPropagation();
    if (this.open) this.close();
    else this.show(0);
  }

  private onTriggerKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    consume(event);
    this.show(event.key === 'ArrowUp' ? this.items.length - 1 : 0);
  }

  private onItemKeyDown(event: KeyboardEvent, index: number): void {
    event.stopPropagation();
    if (event.key === 'Escape') event.preventDefault();
    if (event.key === 'Escape' || event.key === 'Tab') return this.close();
    const next =
      this.typeahead.find(event, this.items, index) ??
      indexAfterKey(event.key, index, this.items.length, { wrap: true });
    if (next === undefined) return;
    event.preventDefault();
    this.itemElements[next]?.focus();
  }

  private onFocusOut(event: FocusEvent): void {
    if (!this.popup.contains(event.relatedTarget as Node | null)) this.hide();
  }

  /** Losing the focus closes the menu, which would swallow the click that follows. */
  private keepFocus(event: Event): void {
    if (this.open) event.preventDefault();
  }

  protected override render(): TemplateResult {
    return html`
      <button
        id="trigger"
        part="button"
        type="button"
        class="${this.text ? 'button' : 'icon-button'} ${this.variant}"
        aria-haspopup="menu"
        aria-expanded=${this.open}
        aria-label=${this.label || nothing}
        title=${this.text ? nothing : this.label}
        ?disabled=${this.disabled || this.items.length === 0}
        @click=${this.onTriggerClick}
        @keydown=${this.onTriggerKeyDown}
        @mousedown=${this.keepFocus}
      >
        ${this.text}${icon(this.icon)}
      </button>
      <div
        class="popup"
        popover="manual"
        role="menu"
        aria-labelledby="trigger"
        @focusout=${this.onFocusOut}
        @mousedown=${this.keepFocus}
        @contextmenu=${consume}
      >
        ${this.open ? this.items.map((item, index) => this.renderItem(item, index)) : nothing}
      </div>
    `;
  }

  private renderItem(item: MenuItem, index: number): TemplateResult {
    const isChoice = item.checked !== undefined;
    const markup = isChoice ? checkIcon : item.icon;
    return html`
      ${item.divider && index > 0 ? html`<hr />` : nothing}
      <button
        type="button"
        class="item ${item.destructive ? 'destructive' : ''}"
        tabindex="-1"
        role=${isChoice ? 'menuitemradio' : 'menuitem'}
        aria-checked=${item.checked ?? nothing}
        aria-disabled=${item.disabled ? 'true' : nothing}
        @click=${(event: Event) => this.choose(event, item)}
        @keydown=${(event: KeyboardEvent) => this.onItemKeyDown(event, index)}
      >
        ${markup ? icon(markup) : nothing}
        <span>${item.label} ${item.hint ? html`<small>${item.hint}</small>` : nothing}</span>
      </button>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-menu': Menu;
  }
}
