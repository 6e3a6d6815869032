import { html, type TemplateResult } from 'lit';
import '../files/fileward-files.js';
import type { BaseElement } from '../ui/base-element.js';
import { labels } from './labels.js';

/** A record's two file lists, one for each storage mode. */
export function fileLists(host: BaseElement, recordId: string): TemplateResult {
  return html`
    <fileward-files
      record-id=${recordId}
      storage-mode="Isolated"
      card-title=${host.t(labels.isolatedFiles)}
      initial-files-displayed="10"
    ></fileward-files>
    <fileward-files
      record-id=${recordId}
      storage-mode="Standard"
      card-title=${host.t(labels.standardFiles)}
    ></fileward-files>
  `;
}
