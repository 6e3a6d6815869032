import type { Browser, Page } from 'playwright-core';
import { openPage, signToken } from '../../support/e2e.js';

interface Visit {
  user: string;
  claims?: object;
  stage?: string;
  address?: string;
  width?: number;
  height?: number;
}

export const DASHBOARD = '/pages/Sales_Dashboard';

/** Opens the console as a demo user. `received` gives every answer about pages or metadata so far. */
export async function visit(browser: Browser, url: string, options: Visit) {
  const { user, claims, stage = 'production', address = DASHBOARD, ...size } = options;
  const { page, problems } = await openPage(browser, size);
  const token = await signToken({ sub: user, records: { '*': 'edit' }, ...claims });
  const answers: Promise<string | undefined>[] = [];
  page.on('requestfinished', (request) => {
    if (!/\/api\/v1\/(pages|metadata|staging|deployments)/.test(request.url())) return;
    const answer = request.response().then((response) => response?.text());
    // A page that closes takes its last answers with it.
    answers.push(answer.catch(() => undefined));
  });
  const stored = JSON.stringify(JSON.stringify({ token, stage }));
  await page.addInitScript(`sessionStorage['fileward.visit'] ??= ${stored}`);
  await page.goto(`${url}/#${address}`);
  return { page, problems, token, received: async () => (await Promise.all(answers)).join('\n') };
}

/** Waits until the tile with this title shows this figure. */
export function showsFigure(page: Page, title: string, figure: string): Promise<void> {
  const tile = page.locator('.tiles > *', {
    has: page.getByRole('heading', { name: title, exact: true }),
  });
  return tile.getByText(figure, { exact: true }).waitFor();
}

export function showsDeals(page: Page, count: number): Promise<void> {
  return showsFigure(page, 'Deals', String(count));
}
