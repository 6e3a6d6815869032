import { css } from 'lit';

export const styles = css`
  :host {
    display: grid;
    gap: 0.5rem;
    inset: 0.75rem 0 auto;
    inline-size: min(30rem, 100vw - 1rem);
    margin: 0 auto;
    padding: 0;
    border: 0;
    overflow: visible;
    background: none;
  }
  /* On a phone the top holds the only way to search and navigate. */
  @media (width < 40rem) {
    :host {
      inset-block: auto max(0.75rem, env(safe-area-inset-bottom));
    }
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    padding-block: 0.5rem;
    padding-inline: 1rem 0.5rem;
    border: 1px solid var(--tone);
    border-radius: var(--fw-radius);
    background: color-mix(in srgb, var(--tone) 10%, var(--fw-surface));
    box-shadow: var(--fw-shadow);
    font-size: 1.08em;
    overflow-wrap: anywhere;
  }
  .toast > .icon {
    color: var(--tone);
    --icon-size: 1.25rem;
  }
  .button {
    flex: none;
  }
`;
