import { html, nothing } from 'lit';
import type { ImportProblem } from '../../client/record-imports.js';
import type { BaseElement } from '../../ui/base-element.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { tableHead } from '../../ui/table-head.js';
import { labels } from './labels.js';
import { withoutFlags } from './reading-choices.js';

const COLUMNS = [labels.row, labels.column, labels.problem];

export function problemTable(host: BaseElement, problems: readonly ImportProblem[]): unknown {
  if (problems.length === 0) return nothing;
  return scrollingTable(
    host.t(labels.problems),
    html`${tableHead(host, COLUMNS)}
      <tbody>
        ${problems.map(
          ({ row, column, problem }) =>
            html`<tr>
              <td>${row}</td>
              <td>${column}</td>
              <td>${withoutFlags(host, problem)}</td>
            </tr>`,
        )}
      </tbody>`,
  );
}
