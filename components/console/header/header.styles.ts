import { css } from 'lit';

export const styles = css`
  :host {
    border-block-end: 3px solid var(--fw-brand-fill);
    background: var(--fw-surface);
  }
  .top {
    display: grid;
    grid-template: 'home search tools' / 1fr minmax(12rem, 30rem) minmax(max-content, 1fr);
    align-items: center;
    gap: 0.5rem 1rem;
    padding: 0.5rem 1rem;
  }
  .home {
    display: flex;
    grid-area: home;
    justify-self: start;
    text-decoration: none;
  }
  fileward-global-search {
    grid-area: search;
  }
  .tools {
    display: flex;
    grid-area: tools;
    align-items: center;
    justify-content: end;
    gap: 0.75rem;
  }
  nav {
    display: flex;
    gap: 1rem;
    padding-inline: 1rem;
  }
  .tabs {
    position: relative;
    flex: 1;
    box-shadow: none;
    scrollbar-width: thin;
  }
  .tab {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    color: var(--fw-text);
    --icon-size: 0.875rem;
  }
  .tab:hover {
    background: var(--fw-surface-alt);
    box-shadow: none;
  }
  .tab[aria-current] {
    background: var(--fw-brand-tint);
    box-shadow: inset 0 3px var(--fw-brand-fill);
  }
  .setup {
    margin-inline-start: auto;
  }
  @media (width < 52rem) {
    .top {
      grid-template: 'home tools' 'search search' / auto minmax(0, 1fr);
      padding-inline: 0.5rem;
    }
    nav {
      gap: 0.25rem;
      padding-inline: 0.5rem 0;
    }
    .tabs {
      margin-inline-start: 0.25rem;
      border-inline-start: 1px solid var(--fw-border);
    }
  }
  @media (width < 30rem) {
    .top:has(fileward-menu) .brand-name {
      display: none;
    }
  }
`;
