import { createHash } from 'node:crypto';
import type { DeploymentRequest } from '../../server/deployments/schemas.js';

export const USERS = 10_000;
const ROLES = 500;
export const CATEGORIES = 50;

/** The user behind most requests. Their role is permitted half of the categories. */
export const USUAL_USER = 'user-1';
/** No rule permits their role, so they see the one file in a hundred that has no category. */
export const NARROW_USER = 'user-0';

type Records = DeploymentRequest['records'];

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const roleOf = (userId: string): string => `Role_${Number(userId.split('-')[1]) % ROLES}`;

export function permittedRoles(category: number): string[] {
  return range(ROLES)
    .filter((role) => role > 0 && (role + category) % 2 === 0)
    .map((role) => `Role_${role}`);
}

export function rule(category: number, roles = permittedRoles(category)): Records[number] {
  return {
    type: 'VisibilityRule',
    name: `Rule_${category}`,
    fields: { category: `Category ${category}`, permittedRoles: roles },
  };
}

export const FILE_RULES: Records = [
  ...range(ROLES).map((role) => ({ type: 'Role', name: `Role_${role}` })),
  ...range(CATEGORIES).map((category) => rule(category)),
];

export interface SeededFile {
  id: string;
  record: string;
  name: string;
  size: number;
  createdAt: string;
  category: number | null;
  privateOwner: string | null;
  uploader: string;
}

/** A tenth of the files is on `large`, 2,000 on `medium`, and 50 on each other record. */
function recordOf(index: number, count: number): string {
  if (index % 10 === 0) return 'large';
  if (index % 10 === 1 && index < 20_000 && count >= 20_000) return 'medium';
  return `record-${(index * 7919) % Math.ceil(count / 55)}`;
}

/** The same files on every run. The first 50 are on `small` and open, so they fill a page. */
export function* seededFiles(count: number): Generator<SeededFile> {
  for (let index = 0; index < count; index++) {
    const dice = createHash('sha256').update(String(index)).digest();
    const roll = (die: number, sides: number): number => dice.readUInt32BE(die * 4) % sides;
    const isOnSmall = index < 56 && index % 10 !== 0;
    const uploader = `user-${roll(0, USERS)}`;
    yield {
      id: String(index).padStart(26, '0'),
      record: isOnSmall ? 'small' : recordOf(index, count),
      name: `Statement ${roll(1, 1_000_000)}.pdf`,
      size: roll(2, 10_000_000),
      createdAt: new Date(Date.UTC(2020, 0) + index * 60_000).toISOString(),
      category: isOnSmall || roll(3, 100) === 0 ? null : roll(4, CATEGORIES),
      privateOwner: !isOnSmall && roll(5, 20) === 0 ? uploader : null,
      uploader,
    };
  }
}

const COUNTRIES = ['FR', 'DE', 'ES', 'JP', 'US', 'BR', 'IN', 'KE', 'SE', 'AU'];
const STAGES = ['Lead', 'Offer', 'Won', 'Lost'];
export const IN_FRANCE = { field: 'Country', op: 'eq', value: 'FR' } as const;

export const RECORD_RULES: Records = [
  { type: 'Team', name: 'VIP' },
  { type: 'Group', name: 'France' },
  {
    type: 'Object',
    name: 'Deal',
    fields: {
      fields: [
        { name: 'Name', type: 'text' },
        { name: 'Country', type: 'text' },
        { name: 'Stage', type: 'text' },
        { name: 'Amount', type: 'number' },
      ],
      recordVisibility: { kind: 'Teams' },
    },
  },
  { type: 'App', name: 'Sales', fields: { objects: ['Deal'], roles: [{ name: 'Rep' }] } },
];

export function dealFields(index: number): Record<string, string | number | undefined> {
  return {
    Name: `Deal ${index}`,
    Country: COUNTRIES[index % COUNTRIES.length],
    Stage: STAGES[Math.floor(index / 7) % STAGES.length],
    Amount: (index * 7919) % 100_000,
  };
}
