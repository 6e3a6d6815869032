import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, startServer, type RunningServer } from '../../support/e2e.js';
import { DASHBOARD, showsDeals, visit } from './console.js';

const FRENCH_DEALS = 9;
const GERMAN_DEALS = 7;
const ALL_DEALS = 20;

const BANNERS = {
  production: 'Production',
  builder: 'Staging: builder view',
  validator: 'Staging: validator view',
};

/** The administrator is put in the France group, which the builder and validator are in too. */
const MATRIX = [
  ['admin', 'production', 'production', 'France'],
  ['admin', 'staging', 'builder', 'France'],
  ['page-builder', 'production', 'production', 'France'],
  ['page-builder', 'staging', 'builder', 'France'],
  ['validator', 'production', 'production', 'France'],
  ['validator', 'staging', 'validator', 'France'],
  ['sales-france', 'production', 'production', 'France'],
  ['sales-germany', 'production', 'production', 'Germany'],
] as const;

/** One part of the dashboard for each type of design visibility. */
const PARTS = {
  Public: 'Revenue by quarter',
  Private: 'Draft: average deal size',
  Filter: 'Country overview',
  Groups: 'German trade fair',
};

async function assertTypesShown(page: Page, expected: Record<keyof typeof PARTS, boolean>) {
  const parts = Object.entries(PARTS);
  for (const [type, text] of parts)
    if (expected[type]) await page.getByText(text).first().waitFor();
  for (const [type, text] of parts) {
    assert.equal((await page.getByText(text).count()) > 0, expected[type], type);
  }
}

describe('the sales dashboard, by role and stage', () => {
  let server: RunningServer;
  let browser: Browser;
  before(async () => {
    [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  });
  after(() => Promise.all([browser.close(), server.stop()]));

  for (const [user, stage, view, group] of MATRIX) {
    it(`${user} in ${stage}`, async () => {
      const claims = { groups: [group] };
      const { page, problems, received } = await visit(browser, server.url, {
        user,
        stage,
        claims,
      });
      const builds = view === 'builder';
      const seesGerman = builds || group === 'Germany';
      await showsDeals(page, builds ? ALL_DEALS : group === 'France' ? FRENCH_DEALS : GERMAN_DEALS);
      await page
        .locator('fileward-stage-banner')
        .getByText(BANNERS[view], { exact: true })
        .waitFor();
      const expected = { Public: true, Private: builds, Filter: builds, Groups: seesGerman };
      await assertTypesShown(page, expected);
      const markers = page.getByRole('img', { name: /^(Private|Only)/ });
      if (builds) await markers.nth(2).waitFor();
      assert.equal(await markers.count(), builds ? 3 : 0);

      const country = page.getByLabel('Country', { exact: true });
      await country.getByRole('option', { name: group }).waitFor({ state: 'attached' });
      const offered = (await country.locator('option').allTextContents()).map((text) =>
        text.trim(),
      );
      assert.deepEqual(offered, ['All', ...(builds ? ['France', 'Germany', 'Spain'] : [group])]);

      if (group === 'France') await country.selectOption('France');
      else await page.goto(`${server.url}/#${DASHBOARD}?filter.Country=France`);
      await page.getByText('Country overview').waitFor();
      await showsDeals(page, builds || group === 'France' ? FRENCH_DEALS : 0);
      assert.match(page.url(), /\?filter\.Country=France$/);

      const sent = await received();
      assert.equal(sent.includes('average deal size'), builds);
      assert.equal(sent.includes('trade fair'), seesGerman);
      assert.equal(sent.includes('"Spain",'), builds);
      assert.deepEqual(problems, []);
      await page.close();
    });
  }

  it('sales-france in staging', async () => {
    const options = { user: 'sales-france', stage: 'staging' };
    const { page, received } = await visit(browser, server.url, options);
    await page.getByText(/This needs the permission/).waitFor();
    assert.doesNotMatch(await received(), /Sales dashboard/);
    await page.getByRole('button', { name: 'Switch to Production' }).click();
    await showsDeals(page, FRENCH_DEALS);
    assert.equal(await page.getByRole('button', { name: 'Switch to Staging' }).count(), 0);
    await page.close();
  });

  it('embedded, where only Private applies', async () => {
    const { page, token, received } = await visit(browser, server.url, {
      user: 'sales-france',
      address: '/pages',
    });
    await page.addScriptTag({ type: 'module', url: `${server.url}/elements/fileward.js` });
    await page.evaluate((token) => {
      const element = Object.assign(document.createElement('fileward-page'), { token });
      element.setAttribute('name', 'Sales_Dashboard');
      document.body.replaceChildren(element);
    }, token);
    await showsDeals(page, FRENCH_DEALS);
    const expected = { Public: true, Private: false, Filter: true, Groups: true };
    await assertTypesShown(page, expected);
    assert.doesNotMatch(await received(), /average deal size/);
    await page.getByRole('button', { name: 'Sales kit' }).click();
    await page.getByText('Price list.pdf', { exact: true }).waitFor();
    await page.close();
  });
});
