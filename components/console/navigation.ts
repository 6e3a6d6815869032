import type { Label } from '../client/catalog.js';
import { path } from '../client/client.js';
import type { Me } from '../client/me.js';
import type { AppInfo } from '../client/records.js';
import type { BaseElement } from '../ui/base-element.js';
import type { ConsoleState } from './console-context.js';
import { labels } from './labels.js';
import { href, navigate } from './route.js';
import { mayOpen, type Screen, type SetupSection } from './screen.js';
import { screens } from './screens.js';

export interface NavLink {
  path: string;
  text: string;
  description?: string;
}

const SETUP_SECTIONS: Record<SetupSection, Label> = {
  access: labels.sectionAccess,
  people: labels.sectionPeople,
  data: labels.sectionData,
  interface: labels.sectionInterface,
  operations: labels.sectionOperations,
};

function linksIn(
  host: BaseElement,
  me: Me,
  place: string,
  among: readonly Screen[] = screens,
): NavLink[] {
  return among
    .filter((screen) => screen.nav === place && mayOpen(me, screen))
    .map(({ path, title, description }) => ({
      path: path.replace(/\/:.*/, ''),
      text: host.t(title),
      description: description && host.t(description),
    }));
}

/** Home, then the current app's objects, then the other screens of the tab bar. */
export function mainLinks(host: BaseElement, { me, app }: ConsoleState): NavLink[] {
  const objects = app?.objects ?? [];
  const usable = screens.filter(({ needsApp }) => objects.length > 0 || !needsApp);
  return [
    { path: '/', text: host.t(labels.home) },
    ...objects.map(({ name, label }) => ({ path: path`/objects/${name}`, text: label })),
    ...linksIn(host, me, 'main', usable),
  ];
}

/** Setup's links by section. Empty for a user who may open none of them. */
export function setupSections(host: BaseElement, me: Me): { heading: string; links: NavLink[] }[] {
  return Object.entries(SETUP_SECTIONS)
    .map(([section, heading]) => ({ heading: host.t(heading), links: linksIn(host, me, section) }))
    .filter(({ links }) => links.length > 0);
}

/** Switches to an app, and goes to its first object or else its home. */
export function openApp(shell: ConsoleState, { name, objects: [first] }: AppInfo): void {
  shell.setApp(name);
  navigate(href(first ? path`/objects/${first.name}` : '/'));
}

/** Whether `current` is the link's address, or lies under it. */
export function isWithin(current: string, linkPath: string): boolean {
  return current === linkPath || current.startsWith(`${linkPath}/`);
}
