import { css } from 'lit';

export const tableStyles = css`
  .table-scroll {
    position: relative;
    overflow-x: auto;
  }
  .table {
    inline-size: 100%;
    border-collapse: collapse;
    font: inherit;
    background: var(--fw-surface);
  }
  .table :is(th, td) {
    padding: 0.5rem 0.75rem;
    text-align: start;
  }
  .table thead th {
    background: var(--fw-surface-alt);
    color: var(--fw-text-weak);
    white-space: nowrap;
  }
  .table tbody th {
    font-weight: inherit;
  }
  .table :is(tbody, tfoot) tr {
    border-block-start: 1px solid var(--fw-border);
  }
  .table tbody tr:hover {
    background: var(--fw-surface-alt);
  }
  .table .numeric {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
`;
