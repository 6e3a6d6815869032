import { css } from 'lit';

/** In pixels. Rows of one height let the list work out which of them are in view. */
export const ROW_HEIGHT = 32;
export const VISIBLE_ROWS = 7;

export const styles = css`
  :host {
    container-type: inline-size;
  }
  .sides {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    gap: 0.5rem;
  }
  .buttons {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 0.5rem;
    padding-block-start: 3.5rem;
  }
  @container (width < 26rem) {
    .sides {
      grid-template-columns: minmax(0, 1fr);
    }
    .buttons {
      flex-direction: row;
      padding: 0;
    }
    .icon {
      transform: rotate(90deg);
    }
  }
`;

export const listboxStyles = css`
  .frame {
    position: relative;
  }
  [role='listbox'] {
    position: relative;
    box-sizing: content-box;
    block-size: ${ROW_HEIGHT * VISIBLE_ROWS}px;
    border: 1px solid var(--fw-border-strong);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    overflow-y: auto;
    user-select: none;
    outline-offset: -1px;
  }
  [role='listbox']::after {
    content: '';
    display: block;
    block-size: calc(var(--rows) * ${ROW_HEIGHT}px);
  }
  .option {
    position: absolute;
    inset-block-start: calc(var(--row) * ${ROW_HEIGHT}px);
    inset-inline: 0;
    padding-inline: 0.75rem;
    block-size: ${ROW_HEIGHT}px;
    line-height: ${ROW_HEIGHT}px;
    cursor: pointer;
  }
  .option:hover {
    background: var(--fw-surface-alt);
  }
  small {
    margin-inline-start: 0.25rem;
    color: var(--fw-text-weak);
  }
  .option[aria-selected='true'],
  .option[aria-selected='true'] small {
    background: var(--fw-brand-fill);
    color: var(--fw-on-brand);
  }
  :focus-visible > .active {
    outline: 2px solid currentColor;
    outline-offset: -3px;
  }
  .note {
    position: absolute;
    inset: 45% 0 auto;
    text-align: center;
    pointer-events: none;
  }
`;
