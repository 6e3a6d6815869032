import shieldIcon from '#icons/utility/shield.svg';
import { css, html, type TemplateResult } from 'lit';
import { icon } from '../ui/icon.js';

export function brand(): TemplateResult {
  return html`<span class="brand-mark"
    >${icon(shieldIcon, { class: 'tile' })}<span class="brand-name" translate="no"
      >Fileward</span
    ></span
  >`;
}

export const brandStyles = css`
  .brand-mark {
    display: inline-flex;
    align-items: center;
    gap: 0.5rem;
    color: var(--fw-text);
    font-size: 1.38em;
    font-weight: 700;
  }
  .brand-mark .icon {
    padding: 0.4375rem;
    border-radius: 0.5rem;
    --icon-size: 2rem;
  }
`;
