import { ContextProvider } from '@lit/context';
import { consoleContext } from '../../../components/console/console-context.js';
import { matchPath } from '../../../components/console/route.js';
import { screens as insightScreens } from '../../../components/insight/screens.js';
import { screens as setupScreens } from '../../../components/setup/screens.js';
import type { FakeApi } from './fake-api.js';
import { mount } from './host.js';

/** Opens a Setup address for an administrator, with a stand-in for the console around it. */
export async function openSetup(api: FakeApi, address: string) {
  const [path, search] = address.split('?');
  const screen = [...setupScreens, ...insightScreens].find((each) => matchPath(each.path, path));
  const route = { path, params: matchPath(screen.path, path), query: new URLSearchParams(search) };
  const me = { id: 'admin', permissions: ['Fileward_User', 'Administrator'] };
  const viewedAs = [];
  const shell = { me, refresh: () => undefined, viewAs: (id) => viewedAs.push(id) };
  await screen.load();
  const host = await mount(api, () => undefined);
  new ContextProvider(host, { context: consoleContext, initialValue: shell });
  host.view = () => screen.render(route, me);
  return { host, viewedAs };
}
