import type { Browser } from 'playwright-core';
import { openPage, signToken } from '../../support/e2e.js';

interface Visit {
  user: string;
  stage?: string;
  address?: string;
  width?: number;
  height?: number;
}

export const DASHBOARD = '/pages/Sales_Dashboard';

/** Opens the console as a demo user. `received` gives the text of every API answer so far. */
export async function visit(browser: Browser, url: string, options: Visit) {
  const { user, stage = 'production', address = DASHBOARD, ...size } = options;
  const { page, problems } = await openPage(browser, size);
  const token = await signToken({ sub: user, records: { '*': 'edit' } });
  const answers: Promise<string>[] = [];
  page.on('requestfinished', (request) => {
    if (!request.url().includes('/api/v1/')) return;
    answers.push(
      request
        .response()
        .then((response) => response?.text() ?? '')
        .catch(() => ''),
    );
  });
  const stored = JSON.stringify(JSON.stringify({ token, stage }));
  await page.addInitScript(`sessionStorage['fileward.visit'] ??= ${stored}`);
  await page.goto(`${url}/#${address}`);
  return { page, problems, received: async () => (await Promise.all(answers)).join('\n') };
}
