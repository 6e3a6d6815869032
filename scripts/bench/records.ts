import assert from 'node:assert/strict';
import { listRecords, runReport, type ReportDefinition } from '../../components/client/index.js';
import type { TokenClaims } from '../../server/identity/sign-token.js';
import { medians } from './measure.js';
import { IN_FRANCE } from './org.js';
import { costRow, type Row } from './results.js';
import type { Workbench } from './workbench.js';

const REP: TokenClaims = {
  sub: 'rep',
  permissionSets: ['Fileward_User'],
  appRoles: { Sales: 'Rep' },
};

export const REPORT: ReportDefinition = {
  object: 'Deal',
  description: '',
  filter: null,
  groupBy: ['Stage'],
  aggregates: [{ fn: 'count' }, { fn: 'sum', field: 'Amount' }],
  columns: [],
  chart: null,
};

export async function* records(bench: Workbench): AsyncGenerator<Row> {
  const server = await bench.serve(await bench.org('records', 1_000_000));
  const rep = server.clientFor(REP);
  const global = server.clientFor({
    ...REP,
    sub: 'global',
    permissionSets: ['Fileward_User', 'Global_View'],
  });
  const views = {
    rep: () => listRecords(rep, 'Deal', {}),
    global: () => listRecords(global, 'Deal', {}),
  };
  assert.deepEqual([(await views.rep()).total, (await views.global()).total], [900_000, 1_000_000]);
  const listing = await medians(views, { rounds: 9 });
  yield costRow(
    'List view of 1,000,000 records, a tenth restricted',
    listing.rep,
    ['With `Global_View`', listing.global],
    2,
  );

  await server.deploy([
    {
      type: 'RowPermission',
      name: 'France',
      fields: { object: 'Deal', group: 'France', filter: IN_FRANCE },
    },
  ]);
  const french = server.clientFor({ ...REP, sub: 'french', groups: ['France'] });
  const reports = {
    masked: () => runReport(french, REPORT),
    byHand: () => runReport(rep, { ...REPORT, filter: IN_FRANCE }),
  };
  assert.deepEqual(await reports.masked(), await reports.byHand());
  const reporting = await medians(reports, { rounds: 9 });
  yield costRow(
    'Report on 1,000,000 records under a row permission',
    reporting.masked,
    ['The filter by hand', reporting.byHand],
    1.5,
  );
}
