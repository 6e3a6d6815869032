import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { objectionTo } from '../../scripts/import-direction.mjs';

const REFUSED = [
  ['server/platform/database/migrations/001-core.ts', 'server/metadata/type.js', /^server\/plat/],
  ['server/platform/log.ts', 'server/services.js', /^server\/platform/],
  ['server/metadata/types/app.ts', 'server/access/viewer.js', /^server\/metadata/],
  ['server/metadata/store.ts', 'server/metadata-files/diff.js', /^server\/metadata/],
  ['server/access/nested/gate.ts', 'server/files/list.js', /^server\/access/],
  ['server/access/files.ts', 'components/client/files.js', /^server\/access/],
  ['server/files/list.ts', 'components/ui/dom.js', /^server imports/],
  ['server/files/list.ts', 'test/support/server.js', /^server imports/],
  ['server/files/list.ts', 'server/files/list-routes.js', /never the reverse/],
  ['server/search/files.ts', 'server/files/archives/feature.js', /never the reverse/],
  ['server/files/routes.ts', 'server/features.js', /assembles/],
  ['server/salesforce/ids.ts', 'server/cli/report.js', /assembles/],
  ['components/client/files.ts', 'components/ui/dom.js', /^components\/client/],
  ['components/ui/menu/menu.ts', 'components/files/menus.js', /^components\/ui/],
  ['components/files/menus.ts', 'server/files/schemas.js', /only through/],
  ['test/server/oracle/model/files.ts', 'server/access/files.js', /oracle/],
] as const;

const ALLOWED = [
  ['server/platform/jobs/queue.ts', 'server/platform/database/database.js'],
  ['server/access/files.ts', 'server/metadata/types/app.js'],
  ['server/files/feature.ts', 'server/files/routes.js'],
  ['server/features.ts', 'server/files/feature.js'],
  ['server/cli/serve.ts', 'server/fileward.js'],
  ['server/cli/remote.ts', 'components/client/client.js'],
] as const;

describe('the direction of imports', () => {
  it('refuses each import against it, even of a type', () => {
    for (const [from, to, reason] of REFUSED)
      assert.match(objectionTo({ from, to, typesOnly: true }) ?? '', reason, `${from} → ${to}`);
  });

  it('allows those along it', () => {
    for (const [from, to] of ALLOWED)
      assert.equal(objectionTo({ from, to, typesOnly: false }), undefined, `${from} → ${to}`);
  });

  it("lets the client take the server's types, and none of its code", () => {
    const ends = { from: 'components/client/files.ts', to: 'server/files/schemas.js' };
    assert.equal(objectionTo({ ...ends, typesOnly: true }), undefined);
    assert.match(objectionTo({ ...ends, typesOnly: false }) ?? '', /only types/);
  });
});
