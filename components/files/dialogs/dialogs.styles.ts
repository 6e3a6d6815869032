import { css } from 'lit';

export const dialogStyles = css`
  .entries > li {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding-block: 0.5rem;
    border-block-start: 1px solid var(--fw-border);
  }
  .entries .button {
    flex: none;
  }
  .entries .icon.lock {
    color: var(--fw-warning);
  }
  .wrap,
  legend {
    overflow-wrap: anywhere;
  }
  legend {
    margin-block-end: 0.5rem;
    padding: 0;
    font-weight: 600;
  }
  .option {
    gap: 0.75rem;
    padding: 0.375rem 0.5rem;
    border-radius: var(--fw-radius);
  }
  .option:hover,
  .option:has(:checked) {
    background: var(--fw-brand-tint);
  }
  .option small {
    display: block;
    font-size: 0.92em;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: 0.75rem;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) 1fr;
    gap: 0.5rem 1.5rem;
  }
  dd {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
`;
