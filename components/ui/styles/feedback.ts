import { css } from 'lit';

/** Badges, alerts, spinners, progress bars and empty states. */
export const feedbackStyles = css`
  .info {
    --tone: var(--fw-brand);
  }
  .success {
    --tone: var(--fw-success);
  }
  .warning {
    --tone: var(--fw-warning);
  }
  .error {
    --tone: var(--fw-error);
  }
  .badge {
    display: inline-flex;
    align-items: center;
    gap: 0.25rem;
    max-inline-size: 100%;
    padding: 0.0625rem 0.5rem;
    border-radius: 1rem;
    background: color-mix(in srgb, currentColor 10%, var(--fw-surface));
    color: var(--tone, var(--fw-text));
    font-size: 0.92em;
    font-weight: 600;
    --icon-size: 0.75rem;
  }
  .alert {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.75rem;
    padding: 0.625rem 0.75rem;
    border: 1px solid color-mix(in srgb, var(--tone) 35%, var(--fw-surface));
    border-radius: var(--fw-radius);
    background: color-mix(in srgb, var(--tone) 8%, var(--fw-surface));
  }
  .alert > .icon {
    color: var(--tone);
  }
  .alert-text {
    flex: 1 9rem;
    overflow-wrap: anywhere;
  }
  .loading,
  .empty {
    position: relative;
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    padding: 1.5rem 1rem;
    color: var(--fw-text-weak);
    text-align: center;
  }
  .empty > .icon {
    color: var(--fw-border-strong);
  }
  .empty-heading {
    color: var(--fw-text);
    font-size: 1.08em;
    font-weight: 600;
  }
  .spinner {
    display: inline-block;
    flex: none;
    inline-size: 2rem;
    aspect-ratio: 1;
    border: 3px solid var(--fw-border);
    border-block-start-color: var(--fw-brand);
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  .spinner.small {
    inline-size: 1rem;
    border-width: 2px;
  }
  progress {
    inline-size: 100%;
    accent-color: var(--fw-brand-fill);
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    .spinner {
      animation-duration: 3s;
    }
  }
`;
