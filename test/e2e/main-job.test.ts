import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { buffer } from 'node:stream/consumers';
import { getDemoToken } from '../../components/client/sign-in.js';
import { pdf } from '../../server/demo/documents.js';
import { openDemo, type Demo } from '../support/demo-console.js';
import { expectAccessible } from '../support/e2e.js';

const REPORT = Buffer.from(pdf('Medical report', ['A sprained wrist, healing well.']));

describe('the main job, in the demo', () => {
  let demo: Demo;
  let reportId: string;

  before(async () => (demo = await openDemo()));
  after(() => demo.close());

  const list = () => demo.page.locator('fileward-files[storage-mode=Isolated]');
  const row = (title: string) => list().locator('[part=file]', { hasText: title });

  async function chooseFromMenu(title: string, item: string) {
    await demo.click(`Actions for ${title}.pdf`);
    await demo.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** The Isolated list holds exactly these files, and its heading counts them. */
  async function assertListed(...titles: string[]) {
    await list()
      .getByRole('heading', { name: `(${titles.length})` })
      .waitFor();
    for (const title of titles) await row(title).waitFor();
    assert.equal(await row('').count(), titles.length);
  }

  async function assertDownloadsReport() {
    const [download] = await Promise.all([
      demo.page.waitForEvent('download'),
      chooseFromMenu('Medical report', 'Download'),
    ]);
    assert.equal(download.suggestedFilename(), 'Medical report.pdf');
    assert.deepEqual(await buffer(await download.createReadStream()), REPORT);
  }

  async function contentStatus(userId: string) {
    const token = await getDemoToken(demo.server.clientFor({ sub: userId }), userId);
    const response = await fetch(`${demo.server.url}/api/v1/files/${reportId}/content`, {
      headers: { Authorization: `Bearer ${token}` },
    });
    await response.arrayBuffer();
    return response.status;
  }

  it('deploys a rule from the wizard, with a spinner while it polls', async () => {
    const { page } = demo;
    await page.getByRole('link', { name: 'Open the Wizard' }).click();
    await demo.click(/Manage Document Categories/);
    await demo.click('Add Document Type');
    await page.getByRole('textbox', { name: 'Name' }).nth(2).fill('Medical Records');
    await demo.click('Next');
    for (const name of ['Claims Adjuster', 'Medical Reviewer']) {
      await page.getByRole('option', { name }).click();
      await demo.click('Move selection to Permitted Roles');
    }
    await demo.click('Next');
    await page.getByText('Permitted roles: Claims Adjuster and Medical Reviewer').waitFor();

    // The deployment is too quick to watch, so the poll waits until the spinner has been seen.
    await page.route(/\/deployments\/\w+$/, async (poll) => {
      await page.locator('fileward-config-wizard .alert .spinner').waitFor();
      await poll.continue();
    });
    await demo.click('Deploy Configuration');
    await page.getByText('Configuration deployed').first().waitFor();
    await page.unrouteAll();
  });

  it('uploads a PDF into the Isolated list, and gives it the category', async () => {
    const { page } = demo;
    await demo.open('/');
    await assertListed('Site inspection', 'Liability opinion', 'Handling review');
    await list()
      .locator('input#picker')
      .setInputFiles({ name: 'Medical report.pdf', mimeType: 'application/pdf', buffer: REPORT });
    await chooseFromMenu('Medical report', 'Set Category');
    await page.getByRole('radio', { name: 'Medical Records' }).check();
    const [saved] = await Promise.all([page.waitForResponse(/\/category$/), demo.click('Save')]);
    reportId = (await saved.json()).id;
    await row('Medical report').getByText('Medical Records').waitFor();
  });

  it('hides the file from another role, and gives a permitted role the same bytes', async () => {
    await demo.switchUser('Sales rep');
    await assertListed('Site inspection');
    assert.equal(await contentStatus('sales-rep'), 404);

    await demo.switchUser('Medical reviewer');
    await assertListed('Medical report', 'Site inspection');
    await expectAccessible(demo.page);
    assert.equal(await contentStatus('medical-reviewer'), 200);
    await assertDownloadsReport();
  });

  it('shows a private file only to its owner and to View_Private_Documents', async () => {
    await chooseFromMenu('Site inspection', 'Mark as Private');
    await row('Site inspection').getByRole('img', { name: 'Private' }).waitFor();

    await demo.switchUser('Administrator');
    await assertListed('Medical report', 'Liability opinion', 'Handling review');
    await demo.switchUser('Compliance officer');
    await assertListed('Site inspection', 'Liability opinion', 'Working notes');
  });

  it('keeps everything across a restart', async () => {
    await demo.server.restart();
    await demo.page.reload();
    await demo.switchUser('Medical reviewer');
    await assertListed('Medical report', 'Site inspection');
    await assertDownloadsReport();
    await demo.switchUser('HR manager');
    await assertListed('Handling review');
    assert.equal(await contentStatus('hr-manager'), 404);
    assert.deepEqual(demo.problems, []);
  });
});
