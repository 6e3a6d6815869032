import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { deployAndWait } from '../../../components/client/deployments.js';
import { getPage } from '../../../components/client/pages.js';
import {
  expectAccessible,
  launchBrowser,
  startServer,
  type RunningServer,
} from '../../support/e2e.js';
import { showsDeals, showsFigure, visit } from './console.js';

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function choose(page: Page, menu: string, item: string) {
  await click(page, menu);
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

async function submit(page: Page, button: string) {
  await click(page, button);
  await page.getByRole('dialog').first().waitFor({ state: 'detached' });
}

describe('editing in staging', () => {
  let server: RunningServer;
  let browser: Browser;
  before(async () => {
    [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  });
  after(() => Promise.all([browser.close(), server.stop()]));

  const published = (name: string) =>
    getPage(server.clientFor({ sub: 'sales-france' }), {
      name,
      embedded: false,
      recordId: '',
      selections: {},
    });

  it('builds a page, and publishes it over a production change only after a warning', async () => {
    const options = { user: 'page-builder', stage: 'staging', address: '/pages' };
    const { page, problems } = await visit(browser, server.url, options);
    await click(page, 'New Page');
    await page.getByLabel('Label').fill('Targets');
    await page.getByLabel('App', { exact: true }).selectOption('Sales');
    await submit(page, 'Save');

    await choose(page, 'Add to Section', 'Figure');
    await page.getByLabel('Title').fill('Largest');
    await page.getByLabel('Measure').selectOption('max,Amount');
    await submit(page, 'Save');
    await showsFigure(page, 'Largest', '143,000');
    await choose(page, 'Add to Section', 'Text');
    await page.getByLabel('Title').fill('Intro');
    await page.getByRole('textbox', { name: 'Text' }).fill('Aim high');
    await submit(page, 'Save');

    const row = (name: string) => page.locator('.part', { hasText: name });
    await row('Intro').dragTo(row('Largest'));
    await page.getByText('Intro is now 1 of 2.').waitFor({ state: 'attached' });
    await assert.rejects(published('Targets'), /no such page/);

    const rival = { type: 'Page', name: 'Targets', fields: { description: 'From a pipeline' } };
    await deployAndWait(server.clientFor({ sub: 'admin' }), { records: [rival] });
    await click(page, 'Publish…');
    const dialog = page.locator('fileward-review-dialog');
    await dialog.getByText('Publishing undoes that change.').waitFor();
    await dialog.getByText('From a pipeline').first().waitFor();
    assert.ok(await dialog.getByRole('button', { name: 'Publish', exact: true }).isDisabled());
    await expectAccessible(page);
    await page.getByRole('checkbox').check();
    await submit(page, 'Publish');
    await page.getByText('This page is the same as in production.').waitFor();
    const [section] = (await published('Targets')).parts;
    assert.deepEqual(
      section.parts.map(({ title }) => title),
      ['Intro', 'Largest'],
    );
    assert.deepEqual(problems, []);
    await page.close();
  });

  it('stages a row permission with live counts, which only a validator feels, and discards it', async () => {
    const options = { user: 'admin', stage: 'staging', address: '/setup/row-permissions' };
    const { page, problems } = await visit(browser, server.url, options);
    await click(page, 'France deals');
    await click(page, 'Add Condition');
    const condition = page.getByRole('group', { name: 'Condition 2' });
    await condition.getByLabel('Field').selectOption('Stage');
    await condition.getByLabel('Value').selectOption('Won');
    await page.getByRole('row', { name: /^France \d+ 6 of 20$/ }).waitFor();
    await click(page, 'Review Changes');
    await page.getByText('Differences').waitFor();
    await submit(page, 'Save Draft');
    await page.getByText('1 draft is not published: France deals').waitFor();

    const validator = await visit(browser, server.url, { user: 'validator', stage: 'staging' });
    await showsDeals(validator.page, 6);
    await click(validator.page, 'Switch to Production');
    await showsDeals(validator.page, 9);

    await click(page, 'Discard…');
    await submit(page, 'Discard');
    await page.getByText('Staging is the same as production.').waitFor();
    await page.getByRole('cell', { name: 'Country is France', exact: true }).waitFor();
    assert.deepEqual(problems, []);
    await Promise.all([page.close(), validator.page.close()]);
  });
});
