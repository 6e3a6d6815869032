import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
  }
  .popup {
    inline-size: max-content;
    min-inline-size: 11rem;
    max-inline-size: min(20rem, 100vw - 1rem);
  }
  .item {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    inline-size: 100%;
    padding: 0.4375rem 0.75rem;
    border: 0;
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
    outline-offset: -2px;
    --icon-size: 0.875rem;
  }
  .item:is(:hover, :focus-visible) {
    background: var(--fw-surface-alt);
  }
  .item .icon,
  .item[aria-disabled],
  small {
    color: var(--fw-text-weak);
  }
  .item[aria-disabled] {
    cursor: not-allowed;
  }
  .item[aria-checked='true'] .icon {
    color: var(--fw-brand);
  }
  .item[aria-checked='false'] .icon {
    visibility: hidden;
  }
  .item.destructive,
  .item.destructive .icon {
    color: var(--fw-error);
  }
  small {
    display: block;
    font-size: 0.92em;
  }
  hr {
    margin: 0.25rem 0;
    border: 0;
    border-block-start: 1px solid var(--fw-border);
  }
`;
