import { css } from 'lit';

export const styles = css`
  .card {
    position: relative;
    container-type: inline-size;
    outline: none;
  }
  .card-header {
    flex-wrap: nowrap;
    gap: 0.5rem;
    --icon-color: #939393;
  }
  .card-title {
    margin-inline-start: 0.25rem;
  }
  .upload {
    flex: none;
    padding-inline: 0.75rem;
  }
  .card-footer {
    padding-block: 0.5rem;
  }
  .notice {
    padding: 0.75rem 1rem;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem 0.25rem;
    padding: 0.5rem 1rem;
  }
  .toolbar .with-icon {
    flex: 1 4rem;
    min-inline-size: 0;
    margin-inline-end: 0.25rem;
  }
  .toolbar .input {
    text-overflow: ellipsis;
  }
  .chosen {
    inline-size: 100%;
  }
  .chosen .badge {
    padding-block: 0;
    padding-inline-end: 0;
  }
  .selection-bar,
  .new-files {
    padding: 0.5rem 1rem;
    border-block-start: 1px solid var(--fw-border);
  }
  .selection-bar {
    position: sticky;
    inset-block-end: 0;
    z-index: 2;
    background: var(--fw-brand-tint);
  }
  .selection-bar strong {
    flex: 1 auto;
  }
  .new-files {
    gap: 0.25rem 0.75rem;
    border-radius: 0 0 var(--fw-radius) var(--fw-radius);
    background: var(--fw-surface-alt);
  }
  .new-files select {
    flex: 1 6rem;
    max-inline-size: 13rem;
    min-block-size: 1.75rem;
    padding-block: 0;
  }
  .drop-zone {
    position: absolute;
    inset: 0;
    z-index: 3;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.5rem;
    border: 2px dashed;
    border-radius: inherit;
    background: color-mix(in srgb, var(--fw-brand-tint) 94%, transparent);
    color: var(--fw-brand);
    font-weight: 700;
    pointer-events: none;
  }
  @container (width < 30rem) {
    .bulk-actions {
      order: 1;
      inline-size: 100%;
    }
  }
  @container (width < 23rem) {
    .upload {
      inline-size: 2rem;
      padding: 0;
    }
    .upload span:not(.icon) {
      display: none;
    }
    .card-header,
    .toolbar,
    .selection-bar,
    .new-files {
      padding-inline: 0.75rem;
    }
  }
`;
