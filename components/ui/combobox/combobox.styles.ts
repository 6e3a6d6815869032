import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
  }
  .popup {
    min-inline-size: 12rem;
  }
  #options {
    max-block-size: 15rem;
    overflow: auto;
  }
  .option {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.4375rem 0.75rem;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .option:is(:hover, .active) {
    background: var(--fw-surface-alt);
  }
  .option.active {
    outline: 2px solid var(--fw-brand);
    outline-offset: -2px;
  }
  .option .icon {
    color: var(--fw-brand);
  }
  .option[aria-selected='false'] .icon {
    visibility: hidden;
  }
  small {
    display: block;
    color: var(--fw-text-weak);
    font-size: 0.92em;
  }
  .note:not(:empty) {
    padding: 0.4375rem 0.75rem;
    color: var(--fw-text-weak);
  }
  #picked {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    min-inline-size: 0;
  }
  .pill {
    display: flex;
    align-items: center;
    gap: 0.125rem;
    max-inline-size: 100%;
    padding-inline-start: 0.5rem;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    background: var(--fw-brand-tint);
  }
`;
