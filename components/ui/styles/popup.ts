import { css } from 'lit';

export const popupStyles = css`
  .popup {
    inset: auto;
    max-inline-size: calc(100vw - 1rem);
    max-block-size: calc(100vh - 1rem);
    margin: 0;
    padding: 0.25rem 0;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    color: var(--fw-text);
    box-shadow: var(--fw-shadow);
  }
`;
