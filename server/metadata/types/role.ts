import { z } from 'zod';
import { memoize } from '../../platform/objects.js';
import type { Metadata } from '../snapshot.js';
import { defineType, type MetadataType } from '../type.js';

const RoleFields = z.strictObject({
  parent: z.string().nullable().default(null).describe('The name of the role above.'),
  externalId: z.string().max(255).nullable().default(null).describe('Its id where it came from.'),
});
export type RoleFields = z.infer<typeof RoleFields>;

function parentOf(metadata: Metadata, role: string): string | null {
  return metadata.get(roleType, role)?.fields.parent ?? null;
}

/** Adds a role and those above it, stopping at one that is there already. */
export function addWithSuperiors(roles: Set<string>, metadata: Metadata, start: string): void {
  for (let role: string | null = start; role && !roles.has(role); role = parentOf(metadata, role)) {
    roles.add(role);
  }
}

const rolesInCycles = memoize((metadata: Metadata): Set<string> => {
  const visited = new Set<string>();
  const inCycles = new Set<string>();
  for (const { name } of metadata.all(roleType)) {
    const path = new Set<string>();
    let role: string | null = name;
    for (; role && !visited.has(role); role = parentOf(metadata, role)) {
      visited.add(role);
      path.add(role);
    }
    if (role && path.has(role)) addWithSuperiors(inCycles, metadata, role);
  }
  return inCycles;
});

export const roleType: MetadataType<RoleFields> = defineType({
  name: 'Role',
  fields: RoleFields,
  references: { parent: 'Role' },
  *check({ name, fields }, metadata) {
    if (rolesInCycles(metadata).has(name)) {
      yield `parent: ${fields.parent} leads back to ${name}, which makes a cycle.`;
    }
  },
});
