import { css } from 'lit';

export const baseStyles = css`
  :host {
    display: block;
    color: var(--fw-text);
    font: var(--fw-font-size) / 1.5 var(--fw-font);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--fw-brand);
    outline-offset: 1px;
  }
  :where(h1, h2, h3, h4, p, ul, ol, dl, dd, figure) {
    margin: 0;
  }
  :where(h1, h2, h3, h4) {
    font-size: 1.08em;
    line-height: 1.25;
  }
  :where(h1) {
    font-size: 1.4em;
  }
  :where(h2) {
    font-size: 1.23em;
  }
  :where(button, input, select, textarea) {
    color: inherit;
    font: inherit;
  }
  :where(a) {
    color: var(--fw-brand);
    text-decoration: none;
  }
  :where(a:hover, p a) {
    text-decoration: underline;
  }
  .icon {
    display: inline-flex;
    flex: none;
    inline-size: var(--icon-size, 1rem);
    block-size: var(--icon-size, 1rem);
    vertical-align: middle;
  }
  .icon svg {
    inline-size: 100%;
    block-size: 100%;
    fill: currentColor;
  }
  .icon.small {
    --icon-size: 0.75rem;
  }
  .icon.medium {
    --icon-size: 1.5rem;
  }
  .icon.large {
    --icon-size: 2rem;
  }
  .icon.tile {
    border-radius: var(--fw-radius);
    background: var(--icon-color, var(--fw-brand-fill));
    color: var(--fw-on-brand);
  }
  .icon.flip:dir(rtl) {
    scale: -1 1;
  }
  .stack {
    display: flex;
    flex-direction: column;
    gap: var(--gap, 0.75rem);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  .grow {
    flex: 1;
    min-inline-size: 0;
  }
  .plain-list {
    padding: 0;
    list-style: none;
  }
  .muted {
    color: var(--fw-text-weak);
  }
  .truncate {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
