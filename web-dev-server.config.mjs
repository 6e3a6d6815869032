// `npm run dev`: the console and the elements from source, reloading on each change, with the
// demo's API behind them.
import 'tsx';
import { getRequestListener } from '@hono/node-server';
import { bundleOnRequest } from './scripts/bundle-on-request.mjs';

const { createFileward } = await import('./server/fileward.js');
const { CONSOLE_PAGE } = await import('./server/web/console-page.js');

const fileward = await createFileward({ dataDir: 'demo-data', demo: true });
const answer = getRequestListener(fileward.app.fetch);

/** The checkout also holds data folders and their secrets. */
const SERVED_PATH = /^\/($|components\/|__web-dev-server)/;

function apiOrSource(context, next) {
  if (SERVED_PATH.test(context.path) && !decodeURIComponent(context.path).includes('..'))
    return next();
  context.respond = false;
  return answer(context.req, context.res);
}

const consolePage = {
  name: 'console-page',
  serve: ({ path }) =>
    path === '/'
      ? {
          body: CONSOLE_PAGE.replace('elements/console.js', 'components/console/main.ts'),
          type: 'html',
        }
      : undefined,
  serverStop: fileward.close,
};

export default {
  // Spelt `localhost` or `127.0.0.1`, it would open the demo on every network interface.
  hostname: 'LOCALHOST',
  watch: true,
  middleware: [apiOrSource],
  plugins: [consolePage, bundleOnRequest()],
};
