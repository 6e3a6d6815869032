import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertError, ok, record } from '../support/server.js';
import { useOrg } from './files/org.js';

const org = useOrg();
const rule = (name: string, category: string, role = 'Doctor') =>
  record('VisibilityRule', name, { category, permittedRoles: [role] });

for (const [key, addedTo] of Object.entries({ Scans: 'new', Notes: 'old' })) {
  it(`rolls back a rename that came with another rule for the ${addedTo} name`, async () => {
    const { admin, doctor, clerk } = org;
    await admin.deploy([rule(key, `${key} old`)]);
    const file = await admin.upload(key, 'scan.txt', { category: `${key} old` });
    const added = rule(`${key}_Added`, `${key} ${addedTo}`, 'Clerk');
    const { id } = await admin.deploy([rule(key, `${key} new`), added]);

    const { failures } = await admin.settled(await admin.post(`/deployments/${id}/rollback`));
    assert.deepEqual(failures, []);
    assert.equal(ok(await doctor.get(`/files/${file.id}`)).category, `${key} old`);
    assertError(await clerk.get(`/files/${file.id}`), 404);
  });
}
