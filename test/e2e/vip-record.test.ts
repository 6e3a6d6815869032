import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { openDemo, type Demo } from '../support/demo-console.js';
import { expectAccessible } from '../support/e2e.js';

describe('a patient whom a doctor restricts to the VIP team', () => {
  let demo: Demo;

  before(async () => (demo = await openDemo()));
  after(() => demo.close());

  /** Opens an address, waits for `loaded`, and counts the mentions of the patient. */
  async function mentionsAt(address: string, loaded: string) {
    await demo.open(address);
    const main = demo.page.getByRole('main');
    await main.getByText(loaded).first().waitFor();
    return main.getByText('Patient 1001').count();
  }

  it('is seen by the ward nurse at first', async () => {
    await demo.switchUser('Ward nurse');
    assert.equal(await mentionsAt('/objects/Patient', '6 records'), 1);
    assert.equal(await mentionsAt('/objects/Appointment', 'X-ray'), 1);
    assert.equal(await mentionsAt('/search?q=X-ray', 'X-ray report'), 1);
  });

  it('is restricted from the record page', async () => {
    const { page } = demo;
    await demo.switchUser('VIP doctor');
    await demo.open('/records/patient-1001');
    await demo.click('Change Settings');
    await page.getByRole('combobox', { name: 'Teams' }).fill('vip');
    await page.getByRole('option', { name: 'VIP team' }).click();
    await expectAccessible(page);
    await demo.click('Save');
    await page.getByText('Visible only to these teams:').waitFor();
  });

  it('is then gone for the nurse: from the list, lookups, search and its address', async () => {
    await demo.switchUser('Ward nurse');
    assert.equal(await mentionsAt('/records/patient-1001', 'Record not found'), 0);
    assert.equal(await mentionsAt('/objects/Patient', '5 records'), 0);
    assert.equal(await mentionsAt('/objects/Appointment', 'X-ray'), 0);
    assert.equal(await mentionsAt('/search?q=X-ray', 'Appointments (1)'), 0);
    assert.equal(await demo.page.getByText('X-ray report').count(), 0);
  });

  it('is still there, with its file, for Global_View', async () => {
    await demo.switchUser('Clinic director');
    assert.ok(await mentionsAt('/records/patient-1001', 'X-ray report'));
    assert.deepEqual(demo.problems, []);
  });
});
