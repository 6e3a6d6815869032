import { css } from 'lit';

/** A popover under the button that opens it; centred where the browser cannot anchor it. */
export const panelStyles = css`
  .panel {
    inline-size: 20rem;
    max-inline-size: calc(100vw - 1rem);
    max-block-size: calc(100dvh - 10rem);
    padding: 0;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    color: inherit;
    box-shadow: var(--fw-shadow);
  }
  .panel > * {
    padding: 0.75rem 1rem;
  }
  .panel > * + * {
    border-block-start: 1px solid var(--fw-border);
  }
  @supports (position-area: block-end) {
    .panel {
      margin: 0.25rem 0;
      position-area: block-end span-inline-end;
      position-try-fallbacks: flip-inline;
    }
  }
`;
