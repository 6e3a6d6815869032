import { css } from 'lit';

export const formStyles = css`
  .field {
    display: grid;
    align-content: start;
    gap: 0.25rem;
    min-inline-size: 0;
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .field-label,
  .field-help,
  .field-error {
    padding: 0;
    color: var(--fw-text-weak);
    font-size: 0.92em;
  }
  .field-label.required::before {
    content: '* ' / '';
    color: var(--fw-error);
  }
  .field-error {
    color: var(--fw-error);
  }
  .input {
    inline-size: 100%;
    min-inline-size: 0;
    min-block-size: 2rem;
    padding: 0.25rem 0.75rem;
    border: 1px solid var(--fw-border-strong);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    color: var(--fw-text);
    outline-offset: -1px;
  }
  select.input {
    padding-inline: 0.5rem;
  }
  textarea.input {
    resize: vertical;
  }
  .input::placeholder {
    color: var(--fw-text-weak);
  }
  .input:disabled {
    background: var(--fw-surface-alt);
    color: var(--fw-text-weak);
  }
  .input[aria-invalid='true'] {
    border-color: var(--fw-error);
    box-shadow: inset 0 0 0 1px var(--fw-error);
  }
  .with-icon {
    position: relative;
    display: flex;
    align-items: center;
  }
  .with-icon > .icon {
    position: absolute;
    inset-inline-start: 0.625rem;
    color: var(--fw-text-weak);
    pointer-events: none;
    --icon-size: 0.875rem;
  }
  .with-icon > .input {
    padding-inline-start: 2rem;
  }
  .choice {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-block-size: 1.75rem;
    cursor: pointer;
  }
  input:is([type='checkbox'], [type='radio']) {
    flex: none;
    inline-size: 1rem;
    block-size: 1rem;
    margin: 0;
    accent-color: var(--fw-brand-fill);
  }
`;
