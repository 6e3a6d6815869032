import { css } from 'lit';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { tableStyles } from '../../ui/styles/table.js';

export const editorStyles = [
  cardStyles,
  formStyles,
  tableStyles,
  css`
    .card form {
      max-inline-size: 42rem;
    }
    .card-footer {
      justify-content: start;
    }
    .columns {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 10rem), 1fr));
      gap: 0.75rem;
    }
    .input[readonly] {
      border-color: var(--fw-border);
      background: var(--fw-surface-alt);
    }
    .check .field-help {
      margin-block-start: -0.25rem;
      padding-inline-start: 1.5rem;
    }
    legend {
      inline-size: 100%;
      margin-block: 0.25rem 0.75rem;
      padding: 0.375rem 0.75rem;
      border-radius: var(--fw-radius);
      background: var(--fw-surface-alt);
      font-weight: 600;
    }
    .item {
      display: flex;
      align-items: start;
      gap: 0.75rem;
      padding: 0.75rem;
      border: 1px solid var(--fw-border);
      border-radius: var(--fw-radius);
    }
    .item > .stack {
      --gap: 0.5rem;
    }
    .item > .icon-button {
      margin-block-start: 1.375rem;
    }
    .table thead th {
      white-space: normal;
    }
    .button.danger {
      color: var(--fw-error);
    }
  `,
];
