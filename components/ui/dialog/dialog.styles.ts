import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  dialog {
    inline-size: 30rem;
    max-inline-size: calc(100vw - 1rem);
    max-block-size: calc(100dvh - 2rem);
    padding: 0;
    border: 1px solid var(--fw-border);
    border-radius: calc(var(--fw-radius) * 2);
    background: var(--fw-surface);
    color: inherit;
    box-shadow: var(--fw-shadow);
    text-align: start;
    white-space: normal;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgb(8 7 7 / 0.6);
  }
  dialog.medium {
    inline-size: 42rem;
  }
  dialog.large {
    inline-size: 60rem;
  }
  dialog.full {
    inline-size: 90rem;
    block-size: 100dvh;
  }
  .header,
  .footer {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.75rem 1rem;
  }
  .header {
    padding-inline-end: 0.75rem;
    border-block-end: 1px solid var(--fw-border);
  }
  h2 {
    flex: 1;
    font-size: 1.38em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .body {
    flex: auto;
    padding: 1rem;
    overflow: auto;
    overflow-wrap: break-word;
    outline-offset: -2px;
  }
  .footer {
    flex-wrap: wrap;
    justify-content: end;
    border-block-start: 1px solid var(--fw-border);
    background: var(--fw-surface-alt);
  }
`;
