import { css, html, type TemplateResult } from 'lit';

/** Labelled values, as under a record's title or in its details. */
export function fieldList(
  fields: (readonly [label: string, value: unknown])[],
  kind: 'highlights' | 'details',
): TemplateResult {
  return html`<dl class=${kind}>
    ${fields.map(
      ([label, value]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** For {@link fieldList}, and for `.columns`: a main column beside a sidebar. */
export const recordLayoutStyles = css`
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(18rem, 1fr);
    align-items: start;
    gap: 0.75rem;
  }
  dt {
    color: var(--fw-text-weak);
    font-size: 0.92em;
  }
  dd {
    min-block-size: 1.5em;
    color: var(--fw-text);
    overflow-wrap: anywhere;
  }
  .highlights {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 2.5rem;
    padding-block-start: 0.625rem;
    border-block-start: 1px solid var(--fw-border);
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(max(16rem, 40%), 100%), 1fr));
    gap: 0.625rem 2rem;
  }
  .details > div {
    padding-block-end: 0.25rem;
    border-block-end: 1px solid var(--fw-border);
  }
  @media (width < 52rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;
