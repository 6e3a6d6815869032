import { css } from 'lit';

export const homeStyles = css`
  .tiles,
  .facts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
    gap: 1rem;
  }
  .facts {
    grid-template-columns: minmax(0, 44rem);
  }
  dt {
    font-weight: 600;
  }
  .option {
    position: relative;
    display: flex;
    align-items: start;
    gap: 0.75rem;
    padding: 1rem;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
  }
  .option:hover {
    border-color: var(--fw-brand);
    background: var(--fw-brand-tint);
  }
  .option .icon,
  .card-header .icon {
    padding: 0.375rem;
  }
  .option .link {
    font-size: 1.15em;
    font-weight: 700;
  }
  /* The whole tile takes the click. */
  .option .link::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  [tabindex='-1'] {
    outline: none;
  }
`;

export const stepperStyles = css`
  .path {
    display: flex;
    gap: 0.25rem;
  }
  .path li {
    display: flex;
    flex: 1;
    min-inline-size: 0;
  }
  .path button {
    flex: 1;
    min-block-size: 2rem;
    padding: 0.25rem 0.5rem;
    border: 0;
    border-radius: 1rem;
    background: var(--fw-surface-alt);
    line-height: 1.25;
    cursor: pointer;
    --icon-size: 0.75rem;
  }
  .path .passed {
    background: color-mix(in srgb, var(--fw-success) 12%, var(--fw-surface));
    color: var(--fw-success);
  }
  .path [aria-current] {
    background: var(--fw-brand-fill);
    color: var(--fw-on-brand);
    font-weight: 600;
  }
  .card-body {
    --gap: 1rem;
  }
  .card-footer {
    justify-content: end;
  }
  .leave {
    margin-inline-end: auto;
  }
  .finished .icon {
    color: var(--fw-success);
  }
  summary {
    cursor: pointer;
  }
  [tabindex='-1'] {
    outline: none;
  }
`;

export const stepStyles = css`
  :host {
    container-type: inline-size;
  }
  .box {
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    overflow-wrap: anywhere;
  }
  .box > li,
  .content {
    padding: 0.75rem;
  }
  .box > li + li {
    border-block-start: 1px solid var(--fw-border);
  }
  .box .stack {
    --gap: 0.375rem;
  }
  .type {
    display: grid;
    grid-template-columns: 2fr 3fr auto;
    gap: 0.5rem 0.75rem;
  }
  .type > .icon-button {
    grid-area: 1 / -2;
    align-self: start;
    margin-block-start: 1.375rem;
  }
  @container (inline-size < 30rem) {
    .type {
      grid-template-columns: 1fr auto;
    }
  }
  summary {
    padding: 0.625rem 0.75rem;
    background: var(--fw-surface-alt);
    cursor: pointer;
  }
  summary .badge {
    margin-inline-start: 0.5rem;
  }
  .caution {
    color: var(--fw-warning);
  }
`;
