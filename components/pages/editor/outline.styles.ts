import { css } from 'lit';

export const styles = css`
  .card-body {
    padding: 0.75rem;
  }
  ul ul {
    margin-inline-start: 0.6875rem;
    padding-inline-start: 0.25rem;
    border-inline-start: 1px solid var(--fw-border);
  }
  .part {
    display: flex;
    align-items: center;
    gap: 0.125rem;
    padding: 0.1875rem 0.25rem;
    border-radius: var(--fw-radius);
    cursor: grab;
  }
  .part:hover {
    background: var(--fw-surface-alt);
  }
  .part.drop-target {
    outline: 2px dashed var(--fw-brand);
    background: var(--fw-brand-tint);
  }
  .kind {
    margin-inline-end: 0.25rem;
    color: var(--fw-text-weak);
    --icon-size: 0.875rem;
  }
  .name {
    flex-wrap: nowrap;
    gap: 0.375rem;
  }
  .name .link {
    min-block-size: 1.5rem;
    color: var(--fw-text);
    overflow-wrap: anywhere;
  }
  .container .link {
    font-weight: 700;
  }
  .marker {
    color: var(--fw-warning);
  }
`;
