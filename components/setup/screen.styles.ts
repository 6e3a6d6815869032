import { css } from 'lit';
import { pageHeaderStyles } from '../ui/page-header.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { tableStyles } from '../ui/styles/table.js';

/** For a screen made of a page header and cards. */
export const screenStyles = [
  pageHeaderStyles,
  cardStyles,
  formStyles,
  tableStyles,
  css`
    .toolbar {
      padding: 0.75rem 1rem;
    }
    .toolbar .search {
      flex: 0 1 20rem;
    }
    .card > .table-scroll {
      border-block-start: 1px solid var(--fw-border);
    }
    .card > .table-scroll:first-child {
      border: 0;
    }
    .table :is(th, td):first-child {
      padding-inline-start: 1rem;
    }
    .table tbody :is(th, td) {
      max-inline-size: 24rem;
      overflow-wrap: break-word;
    }
    /* Scrolling sideways reads better than one word to a line. */
    .table:has(td:nth-child(3)) {
      min-inline-size: 40rem;
    }
    .table .badge {
      white-space: nowrap;
    }
    .card-footer:not(:has(*)) {
      display: none;
    }
  `,
];
