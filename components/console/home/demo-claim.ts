import claimIcon from '#icons/standard/case.svg';
import { html, type TemplateResult } from 'lit';
import { fileLists } from '../../records/file-lists.js';
import { fieldList, recordLayoutStyles } from '../../records/record-layout.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import './demo-guide.js';
import { labels } from './labels.js';

/** The page plays the host application, which owns the claim. Fileward holds only its files. */
const CLAIM = {
  id: 'claim-1042',
  number: '1042',
  policy: 'HH-20931',
  lossDate: '2026-03-14',
  amount: 3800,
};

@define('fileward-demo-claim')
export class DemoClaim extends BaseElement {
  static override styles = [pageHeaderStyles, recordLayoutStyles];

  protected override render(): TemplateResult {
    const amount = this.locale.number(CLAIM.amount, { style: 'currency', currency: 'USD' });
    const highlights = [
      [this.t(labels.policy), CLAIM.policy],
      [this.t(labels.lossDate), this.locale.date(CLAIM.lossDate)],
      [this.t(labels.amount), amount],
      [this.t(labels.status), html`<span class="badge info">${this.t(labels.inReview)}</span>`],
      [this.t(labels.recordId), CLAIM.id],
    ] as const;
    return html`<div class="stack">
      ${pageHeader({
        icon: claimIcon,
        eyebrow: this.t(labels.claim),
        title: this.t(labels.claimTitle, { number: CLAIM.number }),
        summary: fieldList([...highlights], 'highlights'),
      })}
      <div class="columns">
        <div class="stack">${fileLists(this, CLAIM.id)}</div>
        <fileward-demo-guide></fileward-demo-guide>
      </div>
    </div>`;
  }
}
