import type { Services } from '../services.js';
import { clinic } from './clinic.js';
import { insurer } from './insurer.js';
import { sales } from './sales.js';
import type { DemoPerson, Story } from './story.js';

const TOKEN_SECONDS = 24 * 60 * 60;

export const STORIES: readonly Story[] = [insurer, clinic, sales];

const ADMINISTRATOR: DemoPerson = {
  id: 'admin',
  name: 'Administrator',
  description: 'Deploys rules and sets categories. Cannot see private files or VIP records.',
  permissionSets: ['Fileward_User', 'Administrator', 'Manage_Categories'],
  appRoles: Object.assign({}, ...STORIES.map(({ adminAppRoles }) => adminAppRoles)),
  groups: STORIES.flatMap(({ adminGroups = [] }) => adminGroups),
};

export const DEMO_USERS = [ADMINISTRATOR, ...STORIES.flatMap(({ users }) => users)];

/** The demo stands in for a host that lets everyone edit its records. */
export function demoToken({ tokens }: Services, sub: string): Promise<string> {
  return tokens.sign({ sub, records: { '*': 'edit' } }, TOKEN_SECONDS);
}
