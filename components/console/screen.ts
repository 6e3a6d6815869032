import type { Label } from '../client/catalog.js';
import type { Me } from '../client/me.js';
import type { Route } from './route.js';

/** The groups of Setup's side navigation. */
export type SetupSection = 'access' | 'people' | 'data' | 'interface' | 'operations';

/** One address of the console. Those whose path starts with `/setup` get Setup's side navigation. */
export interface Screen {
  /** Such as `/setup/users` or `/records/:id`. A last segment written `:name?` may be left out. */
  path: string;
  /** Names the browser tab and the navigation link. */
  title: Label;
  /** Where the screen's link goes. Without it the screen is reached from other screens only. */
  nav?: 'main' | SetupSection;
  /** One line under the screen's link on Setup's home. */
  description?: Label;
  /** The user needs one of these. It tidies the navigation; the server decides what is allowed. */
  permissions?: readonly string[];
  /** Leaves the link out while there is no current app with objects. */
  needsApp?: boolean;
  /** In staging, the screen is replaced by an offer to switch to production. */
  productionOnly?: boolean;
  /** Imports the screen's element, when the screen is first opened. */
  load: () => Promise<unknown>;
  render: (route: Route, me: Me) => unknown;
}

export function holdsAny(me: Me, permissions: readonly string[]): boolean {
  return me.permissions.some((held) => permissions.includes(held));
}

export function mayOpen(me: Me, { permissions }: Screen): boolean {
  return !permissions || holdsAny(me, permissions);
}
