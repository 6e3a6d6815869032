import addIcon from '#icons/utility/add.svg';
import downIcon from '#icons/utility/arrowdown.svg';
import upIcon from '#icons/utility/arrowup.svg';
import chartIcon from '#icons/utility/chart.svg';
import filesIcon from '#icons/utility/file.svg';
import chapterIcon from '#icons/utility/knowledge_base.svg';
import figureIcon from '#icons/utility/number_input.svg';
import subchapterIcon from '#icons/utility/open_folder.svg';
import pageIcon from '#icons/utility/page.svg';
import sectionIcon from '#icons/utility/section.svg';
import tableIcon from '#icons/utility/table.svg';
import textIcon from '#icons/utility/text.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Label } from '../../client/catalog.js';
import type { PageFields, Part } from '../../client/pages.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { focusedElement } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { common } from '../../ui/labels.js';
import '../../ui/menu/menu.js';
import type { MenuItem } from '../../ui/menu/menu.js';
import { cardStyles } from '../../ui/styles/card.js';
import { labels as kinds } from '../view/labels.js';
import { ruleMarker, titleOf } from '../view/part-title.js';
import { labels } from './labels.js';
import { styles } from './outline.styles.js';
import type { PageActions } from './page-actions.js';
import { childKinds, dropPosition, flatten, parentOf, type Kind, type Position } from './tree.js';

const ICONS: Record<Kind, string> = {
  section: sectionIcon,
  chapter: chapterIcon,
  subchapter: subchapterIcon,
  page: pageIcon,
  figure: figureIcon,
  chart: chartIcon,
  table: tableIcon,
  text: textIcon,
  files: filesIcon,
};

/**
 * A page's parts as a tree. Whatever dragging does, the buttons and menus do too.
 *
 * @fires {CustomEvent<Part>} reveal - The user is working on this part.
 */
@define('fileward-page-outline')
export class Outline extends BaseElement {
  static override styles = [cardStyles, styles];

  @property({ attribute: false }) page!: PageFields;
  @property({ attribute: false }) actions!: PageActions;

  @state() private dropTarget?: Part;

  private dragged?: Part;

  private focusOn(part: Part, control = '.link'): void {
    this.renderRoot.querySelector<HTMLElement>(`#${part.id} ${control}`)?.focus();
  }

  /** Moving an element takes the focus from it. It is put back, unless the user has gone on. */
  private async followMove(part: Part, moving: Promise<boolean>, control?: string): Promise<void> {
    if (!(await moving)) return;
    await this.updateComplete;
    this.emit('reveal', part);
    if (focusedElement() === document.body) this.focusOn(part, control);
  }

  private async add(kind: Kind, parent?: Part): Promise<void> {
    const added = await this.actions.add(kind, parent);
    if (!added) return;
    await this.updateComplete;
    this.emit('reveal', added);
    this.focusOn(added);
  }

  private move(part: Part, to: Position): void {
    void this.followMove(part, this.actions.move(part, to));
  }

  private onDragStart(part: Part, event: DragEvent): void {
    this.dragged = part;
    event.dataTransfer?.setData('text/plain', titleOf(this, part));
  }

  private onDragOver(target: Part, event: DragEvent): void {
    const fits = this.dragged && dropPosition(this.page.parts, this.dragged, target);
    this.dropTarget = fits && target;
    if (fits) event.preventDefault();
  }

  private onDrop(target: Part, event: DragEvent): void {
    event.preventDefault();
    const { dragged } = this;
    const position = dragged && dropPosition(this.page.parts, dragged, target);
    this.onDragEnd();
    if (position) this.move(dragged, position);
  }

  private onDragEnd(): void {
    this.dragged = this.dropTarget = undefined;
  }

  private menuOf(part: Part): MenuItem[] {
    const { actions, page } = this;
    const parent = parentOf(page.parts, part.id);
    const moves = flatten(page.parts)
      .filter((other) => other !== parent && childKinds(other).includes(part.kind))
      .map((other, index) => ({
        label: this.t(labels.moveTo, { name: titleOf(this, other) }),
        divider: index === 0,
        run: () => this.move(part, { parent: other.id }),
      }));
    return [
      { label: this.t(labels.configure), run: () => this.edit(part, 'configure') },
      {
        label: this.t(labels.visibility),
        run: () => this.edit(part, 'setVisibility'),
      },
      { label: this.t(common.remove), destructive: true, run: () => void actions.remove(part) },
      ...moves,
    ];
  }

  private edit(part: Part, action: 'configure' | 'setVisibility'): void {
    this.emit('reveal', part);
    void this.actions[action](part);
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      ${this.renderTop('section', labels.home, labels.addSection)}
      ${this.renderTop('chapter', labels.chapters, labels.addChapter)}
    </div>`;
  }

  private renderTop(kind: Kind, heading: Label, add: Label): TemplateResult {
    const parts = this.page.parts.filter((part) => part.kind === kind);
    return html`<section class="card">
      <div class="card-header">
        <h2 class="card-title">${this.t(heading)}</h2>
        <button class="button small" @click=${() => this.add(kind)}>${this.t(add)}</button>
      </div>
      ${parts.length > 0 ? html`<div class="card-body">${this.renderList(parts)}</div>` : nothing}
    </section>`;
  }

  private renderList(parts: readonly Part[]): TemplateResult {
    return html`<ul class="plain-list">
      ${repeat(
        parts,
        ({ id }) => id,
        (part) =>
          html`<li>
            ${this.renderPart(part, parts)}
            ${'parts' in part && part.parts.length > 0 ? this.renderList(part.parts) : nothing}
          </li>`,
      )}
    </ul>`;
  }

  private renderPart(part: Part, siblings: readonly Part[]): TemplateResult {
    const name = titleOf(this, part);
    const additions = childKinds(part).map((kind) => ({
      label: this.t(kinds[kind]),
      icon: ICONS[kind],
      run: () => void this.add(kind, part),
    }));
    const addMenu = html`<fileward-menu
      variant="small bare"
      label=${this.t(labels.addTo, { name })}
      .icon=${addIcon}
      .items=${additions}
    ></fileward-menu>`;
    return html`<div
      id=${part.id}
      class=${classMap({ part: true, container: 'parts' in part, 'drop-target': part === this.dropTarget })}
      draggable="true"
      @dragstart=${(event: DragEvent) => this.onDragStart(part, event)}
      @dragover=${(event: DragEvent) => this.onDragOver(part, event)}
      @drop=${(event: DragEvent) => this.onDrop(part, event)}
      @dragend=${this.onDragEnd}
    >
      ${icon(ICONS[part.kind], { label: this.t(kinds[part.kind]), class: 'kind' })}
      <div class="name row grow">
        <button class="link" aria-haspopup="dialog" @click=${() => this.edit(part, 'configure')}>
          ${name}
        </button>
        ${ruleMarker(this, part, this.page.filters)}
      </div>
      ${additions.length > 0 ? addMenu : nothing}
      ${this.renderShift(part, -1, part === siblings[0])}
      ${this.renderShift(part, 1, part === siblings.at(-1))}
      <fileward-menu
        variant="small"
        label=${this.t(labels.actionsFor, { name })}
        .items=${this.menuOf(part)}
      ></fileward-menu>
    </div>`;
  }

  private renderShift(part: Part, step: 1 | -1, isAtEnd: boolean): TemplateResult {
    const [direction, label, arrow] =
      step < 0 ? ['up', labels.moveUp, upIcon] : ['down', labels.moveDown, downIcon];
    const shift = (): unknown =>
      isAtEnd || this.followMove(part, this.actions.shift(part, step), `.${direction}`);
    return html`<button
      class="icon-button small bare ${direction}"
      aria-label=${this.t(label, { name: titleOf(this, part) })}
      aria-disabled=${isAtEnd}
      @click=${shift}
    >
      ${icon(arrow)}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page-outline': Outline;
  }
}
