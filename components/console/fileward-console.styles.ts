import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-block-size: 100dvh;
    background: var(--fw-page);
  }
  main {
    flex: 1;
    padding: 0.75rem;
  }
  main:focus-visible {
    outline: none;
  }
  .skip-link {
    position: absolute;
    z-index: 1;
    inset-block-start: 0.5rem;
    inset-inline-start: 0.5rem;
  }
  .skip-link:not(:focus) {
    clip-path: inset(50%);
  }
  @media (width < 40rem) {
    main {
      padding: 0.5rem;
    }
  }
`;
