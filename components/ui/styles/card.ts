import { css } from 'lit';

export const cardStyles = css`
  .card {
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    box-shadow: 0 2px 2px rgb(0 0 0 / 0.05);
  }
  .card-header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.75rem;
    padding: 0.75rem 1rem;
    border-block-end: 1px solid var(--fw-border);
    border-radius: var(--fw-radius) var(--fw-radius) 0 0;
    background: var(--fw-surface-alt);
  }
  .card-title {
    flex: 1 6rem;
    min-inline-size: 0;
    font-size: 1.15em;
    font-weight: 700;
    overflow-wrap: anywhere;
  }
  .card-body {
    padding: 1rem;
  }
  .card-footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
    padding: 0.625rem 1rem;
    border-block-start: 1px solid var(--fw-border);
  }
`;
