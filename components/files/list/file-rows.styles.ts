import { css } from 'lit';

/** Every row has the height of its grid track, which is what lets the viewport place them. */
export const rowStyles = css`
  .scroller {
    outline: none;
  }
  .windowed {
    max-block-size: min(var(--fileward-files-max-height, 32rem), 100vh);
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
  }
  .rows,
  .tiles {
    display: grid;
    grid-auto-rows: calc(var(--row-height) + var(--snippet-height, 0em));
    align-content: start;
  }
  .searching {
    --snippet-height: 1.5em;
  }
  .file {
    position: relative;
    min-inline-size: 0;
  }
  .file:hover {
    background: var(--fw-surface-alt);
  }
  .file.selected {
    background: var(--fw-brand-tint);
  }
  .check,
  .picture {
    display: grid;
    place-items: center;
  }
  .text {
    min-inline-size: 0;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }
  .name {
    display: flex;
    min-inline-size: 0;
    font-size: 1.04em;
  }
  /* A fact that does not fit wraps out of sight whole, the first one too. */
  .facts {
    display: flex;
    flex-wrap: wrap;
    block-size: 1lh;
    overflow: hidden;
    font-size: 0.92em;
    white-space: pre;
  }
  .facts::before {
    content: '';
    inline-size: 0.1px;
    block-size: 100%;
  }
  .lock {
    color: var(--fw-warning);
  }
  .file .badge {
    flex: none;
    max-inline-size: 100%;
    padding-block: 0;
    font-size: 0.85em;
  }
  mark {
    background: color-mix(in srgb, #fc3 35%, transparent);
    color: var(--fw-text);
  }
  .placeholder {
    margin: 0.5rem 1rem;
    border-radius: var(--fw-radius);
    background: var(--fw-surface-alt);
  }

  .rows {
    grid-template-columns: 100%;
    --row-height: 4.3em;
  }
  .rows .file {
    display: grid;
    grid-template-columns: auto auto 1fr auto;
    align-items: center;
    padding-inline-end: 1rem;
    border-block-start: 1px solid var(--fw-border);
  }
  .rows .check {
    align-self: stretch;
    padding-inline: 1rem 0.625rem;
  }
  .rows .text {
    padding-inline: 0.625rem;
  }

  .tiles {
    /* At most eight to a row, so that one page of files always fills the window. */
    grid-template-columns: repeat(
      auto-fill,
      minmax(max(var(--fileward-files-tile-width, 9.5rem), 12%), 1fr)
    );
    padding-inline: 0.625rem;
    --row-height: 13.5em;
  }
  .tiles > li {
    margin: 0 0.375rem 0.75rem;
  }
  .tiles .file {
    display: grid;
    grid-template: minmax(0, 1fr) auto / 100%;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
  }
  .tiles .picture {
    overflow: hidden;
    border-radius: var(--fw-radius) var(--fw-radius) 0 0;
    background: var(--fw-surface-alt);
  }
  .tiles .picture .icon {
    --icon-size: 3rem;
  }
  .tiles .text {
    padding: 0.375rem 0.5rem;
  }
  .tiles .name::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  /* On the picture, so that the titles of a row stay level. */
  .tiles .file .badge {
    position: absolute;
    inset-block-end: calc(4.6em + var(--snippet-height, 0em) * 1.2);
    max-inline-size: calc(100% - 1rem);
    pointer-events: none;
  }
  .tiles .check {
    position: absolute;
    z-index: 1;
    padding: 0.5rem;
  }
  .tiles fileward-menu {
    position: absolute;
    inset-block-start: 0.375rem;
    inset-inline-end: 0.375rem;
  }

  @container (width < 23rem) {
    .rows .file {
      padding-inline-end: 0.75rem;
    }
    .rows .check {
      padding-inline: 0.75rem 0.5rem;
    }
    .rows .text {
      padding-inline: 0.5rem;
    }
    .rows .facts {
      order: 1;
    }
    .tiles {
      grid-template-columns: repeat(auto-fill, minmax(7.5rem, 1fr));
      padding-inline: 0.375rem;
    }
  }
`;
