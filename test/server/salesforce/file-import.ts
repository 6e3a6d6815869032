import { join } from 'node:path';
import { afterEach, beforeEach } from 'node:test';
import { folderWith, runCommand } from '../../support/cli.js';
import { ACCOUNT, dataExport, idOf, OWNER } from '../../support/data-export.js';
import { ok, record, startTestServer } from '../../support/server.js';

export const CASE = idOf('500', 1);
export const JUNCTION = 'pkg__File_Link__c.csv';
export const inCategory = (...names) => ({
  junctions: names.map((name) => ({ pkg__Category__c: name })),
});
export const PRIVATE = { cells: { SharingPrivacy: 'P' } };

export let server, staff, owner, hr, auditor;
beforeEach(async () => {
  server = await startTestServer({ listening: true });
  await server.admin.deploy([
    record('Role', 'HR'),
    record('VisibilityRule', 'HR_Rule', { category: 'HR Documents', permittedRoles: ['HR'] }),
    record('VisibilityRule', 'Legal', { category: 'Legal' }),
    record('VisibilityRule', 'Retired', { category: 'Retired', active: false }),
  ]);
  [staff, owner, hr] = [server.as('staff'), server.as(OWNER), server.as('hr', { role: 'HR' })];
  auditor = server.as('auditor', {
    permissionSets: ['Manage_Categories', 'View_Private_Documents'],
  });
});
afterEach(() => server.close());

export const exportOf = (documents, files = {}) =>
  folderWith(server, { ...dataExport(documents), ...files });
export const run = (folder, ...args) => runCommand(server, ['import', 'files', folder, ...args]);
export const importFrom = async (folder, ...args) =>
  (await run(folder, '--categories', join(folder, JUNCTION), '--json', ...args)).json;
export const importing = async (documents, ...args) =>
  importFrom(await exportOf(documents), ...args);
export const list = async (user, mode, id = ACCOUNT) =>
  ok(await user.get(`/records/${id}/files?mode=${mode}&sort=name-az`)).files;
export const titles = async (user, id) =>
  [...(await list(user, 'Standard', id)), ...(await list(user, 'Isolated', id))]
    .map(({ title }) => title)
    .sort();
export const reasons = ({ refusals }) =>
  Object.fromEntries(refusals.map(({ title, reason }) => [title, reason]));
