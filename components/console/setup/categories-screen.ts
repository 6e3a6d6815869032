import categoryIcon from '#icons/standard/category.svg';
import { html, type TemplateResult } from 'lit';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import '../../wizard/fileward-config-wizard.js';
import { labels } from '../labels.js';

@define('fileward-categories-screen')
export class CategoriesScreen extends BaseElement {
  static override styles = pageHeaderStyles;

  protected override render(): TemplateResult {
    return html`<div class="stack">
      ${pageHeader({ icon: categoryIcon, title: this.t(labels.categories), summary: this.t(labels.categoriesHelp) })}
      <fileward-config-wizard></fileward-config-wizard>
    </div>`;
  }
}
