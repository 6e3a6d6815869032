import { css } from 'lit';

export const styles = css`
  :host {
    container-type: inline-size;
  }
  [role='heading'] {
    font-weight: 700;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .header {
    align-items: end;
    gap: 0.75rem;
    padding: 0.875rem 1rem;
  }
  .identity {
    flex: 1 20rem;
    flex-wrap: nowrap;
    align-self: center;
    gap: 0.75rem;
  }
  .identity [role='heading'] {
    font-size: 1.4em;
  }
  fileward-page-filter {
    flex: 1 1 8rem;
    max-inline-size: 12rem;
    min-inline-size: 0;
  }
  .marker {
    margin-inline-start: 0.375rem;
    color: var(--fw-warning);
  }
  .with-contents {
    display: grid;
    grid-template-columns: 13rem minmax(0, 1fr);
    align-items: start;
    gap: 0.75rem;
  }
  nav {
    padding-block: 0.5rem;
    overflow-wrap: anywhere;
  }
  nav :is(.link, p) {
    inline-size: 100%;
    padding: 0.375rem 1rem;
    padding-inline-start: var(--indent, 1rem);
  }
  nav .link {
    color: var(--fw-text);
  }
  nav .link[aria-current] {
    border-inline-start: 3px solid var(--fw-brand);
    padding-inline-start: calc(var(--indent, 1rem) - 3px);
    background: var(--fw-brand-tint);
    font-weight: 700;
  }
  nav p {
    color: var(--fw-text-weak);
    font-weight: 700;
  }
  nav ul ul {
    --indent: 1.75rem;
  }
  nav ul ul ul {
    --indent: 2.5rem;
  }
  .content {
    container-type: inline-size;
    --gap: 1rem;
  }
  .content section {
    --gap: 0.5rem;
  }
  section > [role='heading'] {
    font-size: 1.23em;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: 0.75rem;
  }
  .tiles > * {
    grid-column: span 6;
    --gap: 0.5rem;
  }
  .text {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  @container (width >= 34rem) {
    .tiles > .third {
      grid-column: span 2;
    }
    .tiles > .half {
      grid-column: span 3;
    }
  }
  @container (width < 46rem) {
    .with-contents {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
