import { launchBrowser, openPage, startServer } from './e2e.js';

/** The built demo in Chromium, signed in as its administrator. */
export async function openDemo() {
  const server = await startServer();
  // Left running, either of the two would keep a failed test from ever ending.
  const browser = await launchBrowser().catch(async (error) => {
    await server.stop();
    throw error;
  });
  const { page, problems } = await openPage(browser);
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  await page.goto(server.url);
  return {
    server,
    page,
    problems,
    click: (name: string | RegExp) => button(name).click(),
    open: (address: string) => page.goto(`${server.url}/#${address}`),
    /** Resolves once nothing of the previous user's screen is left. */
    async switchUser(name: string) {
      const screen = await page.locator('fileward-screen-outlet').elementHandle();
      await button(/^Switch User/).click();
      await page.getByRole('menuitemradio', { name: new RegExp(`^${name}`) }).click();
      await page.waitForFunction((previous) => !previous.isConnected, screen);
    },
    close: () => Promise.all([browser.close(), server.stop()]),
  };
}

export type Demo = Awaited<ReturnType<typeof openDemo>>;
