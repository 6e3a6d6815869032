import importIcon from '#icons/standard/data_mapping.svg';
import { consume } from '@lit/context';
import { css, html, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import { consoleContext, type ConsoleState } from '../console/console-context.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { cardStyles } from '../ui/styles/card.js';
import './import-card.js';
import type { ImportCard } from './import-card.js';
import { rolesImport, usersImport } from './import-kinds.js';
import { labels } from './labels.js';

const COMMANDS = [
  'fileward metadata deploy my-sfdx-project',
  'fileward import files my-export --categories my-export/File_Category__c.csv --dry-run',
].join('\n');

/** Setup's page for moving roles and users in from Salesforce. */
@define('fileward-import-screen')
export class ImportScreen extends BaseElement {
  static override styles = [
    cardStyles,
    pageHeaderStyles,
    css`
      pre {
        margin: 0;
        padding: 0.75rem;
        border-radius: var(--fw-radius);
        background: var(--fw-surface-alt);
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @consume({ context: consoleContext, subscribe: true }) private shell?: ConsoleState;

  @query('#users') private usersCard?: ImportCard;

  override render(): TemplateResult {
    return html`<div class="stack">
      ${pageHeader({ icon: importIcon, title: this.t(labels.title), summary: this.t(labels.summary) })}
      <fileward-import-card
        id="roles"
        .kind=${rolesImport}
        @imported=${() => this.usersCard?.refresh()}
      ></fileward-import-card>
      <fileward-import-card
        id="users"
        .kind=${usersImport}
        @imported=${() => this.shell?.refresh()}
      ></fileward-import-card>
      <section class="card" aria-labelledby="files">
        <div class="card-header">
          <h2 class="card-title" id="files">${this.t(labels.filesTitle)}</h2>
        </div>
        <div class="card-body stack">
          <p class="muted">${this.t(labels.filesHelp)}</p>
          <pre dir="ltr">${COMMANDS}</pre>
        </div>
      </section>
    </div>`;
  }
}
