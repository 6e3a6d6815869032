import { chromeLauncher } from '@web/test-runner-chrome';
import { bundleOnRequest } from './scripts/bundle-on-request.mjs';
import { findBrowser } from './scripts/find-browser.mjs';

export default {
  files: 'test/components/**/*.test.ts',
  plugins: [bundleOnRequest()],
  browsers: [chromeLauncher({ launchOptions: await findBrowser() })],
  // Tests press real keys, and only one page at a time has the focus.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
};
