import chevronIcon from '#icons/utility/chevronright.svg';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { consume } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { indexAfterKey, Typeahead } from '../../ui/keyboard.js';
import { common } from '../../ui/labels.js';
import { emptyState } from '../../ui/states.js';
import { labels } from './labels.js';
import { searchTree, treeRows, type TreeNode, type TreeRow } from './tree-rows.js';

/** A larger tree starts with only its top levels open. */
const MOST_NODES_UNFOLDED = 100;

const styles = css`
  .row {
    padding: 0 0.5rem 0.5rem;
  }
  [role='tree'] {
    padding-block: 0.25rem;
    border-block-start: 1px solid var(--fw-border);
  }
  [role='treeitem'] {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    block-size: 2rem;
    padding-inline: min(var(--level) * 1.25rem - 0.75rem, 50%) 1rem;
    outline-offset: -2px;
    cursor: pointer;
    content-visibility: auto;
  }
  [role='treeitem']:hover {
    background: var(--fw-surface-alt);
  }
  .toggle {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 1.5rem;
    block-size: 100%;
    color: var(--fw-text-weak);
  }
  [aria-expanded='true'] .icon.flip {
    rotate: 90deg;
    scale: none;
  }
  .name {
    color: var(--fw-brand);
  }
  small {
    flex: 1;
  }
`;

/**
 * Records under their parents.
 *
 * @fires {CustomEvent<string>} open - The user chose the record of this name.
 */
@define('fileward-record-tree')
export class RecordTree extends BaseElement {
  static override styles = styles;

  @property() label = '';
  @property() query = '';
  @property({ attribute: false }) nodes: readonly TreeNode[] = [];

  /** How many levels are open, apart from the nodes that the user has toggled. */
  @state() private depth?: number;
  @state() private toggled: ReadonlyMap<string, boolean> = new Map();

  private rows: TreeRow[] = [];
  private current?: string;
  private readonly typeahead = new Typeahead();

  private unfoldTo(depth: number | undefined): void {
    this.depth = depth;
    this.toggled = new Map();
  }

  private toggle({ name, expanded }: TreeRow): void {
    this.toggled = new Map(this.toggled).set(name, !expanded);
  }

  private items(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[role=treeitem]')];
  }

  /** Moves the one tab stop by hand, since drawing thousands of rows for each key is slow. */
  private makeCurrent(index: number): void {
    this.current = this.rows[index]?.name;
    this.renderRoot.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
    this.items()[index]?.setAttribute('tabindex', '0');
  }

  private onClick(event: MouseEvent, row: TreeRow): void {
    if (row.children && (event.target as Element).closest('.toggle')) this.toggle(row);
    else this.emit('open', row.name);
  }

  private onKeyDown(event: KeyboardEvent, row: TreeRow, index: number): void {
    const { rows } = this;
    const { key } = event;
    const inward = this.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';
    let next = this.typeahead.find(event, rows, index) ?? indexAfterKey(key, index, rows.length);
    if (key === 'Enter') this.emit('open', row.name);
    else if (key === inward) {
      if (row.expanded) next = index + 1;
      else this.toggle(row);
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      if (row.expanded) this.toggle(row);
      else next = rows.findIndex(({ name }) => name === row.parent);
    } else if (next === undefined) return;
    consume(event);
    if (next !== undefined) this.items()[next]?.focus();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { nodes, query } = this;
    if (changed.has('query')) this.unfoldTo(undefined);
    const depth = this.depth ?? (query || nodes.length <= MOST_NODES_UNFOLDED ? Infinity : 1);
    const isExpanded = (name: string, level: number): boolean =>
      this.toggled.get(name) ?? level <= depth;
    this.rows = treeRows(searchTree(nodes, query), isExpanded);
  }

  protected override updated(): void {
    // Set through the CSSOM, which a strict content security policy allows.
    for (const item of this.items()) item.style.setProperty('--level', item.ariaLevel);
    const index = this.rows.findIndex(({ name }) => name === this.current);
    this.makeCurrent(Math.max(index, 0));
  }

  protected override render(): TemplateResult {
    if (this.rows.length === 0) return emptyState({ heading: this.t(common.noMatches) });
    return html`<div class="row">
        <button class="button small bare" @click=${() => this.unfoldTo(Infinity)}>
          ${this.t(labels.expandAll)}
        </button>
        <button class="button small bare" @click=${() => this.unfoldTo(0)}>
          ${this.t(labels.collapseAll)}
        </button>
      </div>
      <div role="tree" aria-label=${this.label}>
        ${repeat(
          this.rows,
          ({ name }) => name,
          (row, index) => this.renderRow(row, index),
        )}
      </div>`;
  }

  private renderRow(row: TreeRow, index: number): TemplateResult {
    return html`<div
      role="treeitem"
      tabindex="-1"
      aria-selected="false"
      aria-level=${row.level}
      aria-posinset=${row.position}
      aria-setsize=${row.siblings}
      aria-expanded=${row.children ? row.expanded : nothing}
      @focus=${() => this.makeCurrent(index)}
      @click=${(event: MouseEvent) => this.onClick(event, row)}
      @keydown=${(event: KeyboardEvent) => this.onKeyDown(event, row, index)}
    >
      <span class="toggle"
        >${row.children ? icon(chevronIcon, { class: 'small flip' }) : nothing}</span
      >
      <span class="name truncate">${row.label || row.name}</span>
      <small class="muted truncate">${row.label === row.name ? nothing : row.name}</small>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-record-tree': RecordTree;
  }
}
