import { css } from 'lit';

export const buttonStyles = css`
  .button,
  .icon-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
    min-block-size: 2rem;
    padding: 0.25rem 1rem;
    border: 1px solid var(--fw-border-strong);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    color: var(--fw-brand);
    line-height: 1.25;
    text-decoration: none;
    cursor: pointer;
    --icon-size: 0.875rem;
  }
  .icon-button {
    flex: none;
    inline-size: 2rem;
    padding: 0;
    color: var(--fw-text-weak);
  }
  .icon-button.small {
    inline-size: 1.5rem;
    min-block-size: 1.5rem;
    --icon-size: 0.75rem;
  }
  .button.small {
    min-block-size: 1.5rem;
    padding: 0 0.5rem;
  }
  :is(.button, .icon-button).bare {
    border-color: transparent;
    background: none;
  }
  :is(.button, .icon-button):hover {
    background: var(--fw-surface-alt);
  }
  .button.brand,
  .button.destructive,
  :is(.button, .icon-button)[aria-pressed='true'] {
    --fill: var(--fw-brand-fill);
    border-color: transparent;
    background: var(--fill);
    color: var(--fw-on-brand);
  }
  .button.destructive {
    --fill: var(--fileward-color-error, #ba0517);
  }
  .button:is(.brand, .destructive):hover {
    background: color-mix(in srgb, var(--fill) 80%, #000);
  }
  :is(.button, .icon-button, .link):is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .link {
    padding: 0;
    border: 0;
    background: none;
    color: var(--fw-brand);
    text-align: start;
    cursor: pointer;
  }
  .link:hover {
    text-decoration: underline;
  }
`;
