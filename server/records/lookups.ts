import { accessibleObjects } from '../access/apps.js';
import { visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { FieldDefinition, ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import { batches } from '../platform/objects.js';
import type { Services } from '../services.js';
import { among } from './among.js';
import { nameContains, recordName } from './names.js';

export interface Target {
  id: string;
  object: string;
  name: string;
}

export type Targets = ReadonlyMap<string, Target>;

export function objectsOf(viewer: Viewer): ObjectRecord[] {
  return accessibleObjects(viewer).map(({ object }) => object);
}

/** Those of the ids that name a record which the viewer can see. */
export async function findTargets(
  db: Database,
  viewer: Viewer,
  ids: readonly unknown[],
): Promise<Targets> {
  const targets = new Map<string, Target>();
  for (const batch of batches([...new Set(ids)].filter((id) => typeof id === 'string'))) {
    const found = await among(db, visibleRecords(db, viewer), batch)
      .select(['id', 'object', recordName(objectsOf(viewer), 'wanted').as('name')])
      .execute();
    for (const target of found) targets.set(target.id, target);
  }
  return targets;
}

/** Visible records of any object whose name holds the text. */
export function searchTargets(
  { db, longReads }: Pick<Services, 'db' | 'longReads'>,
  viewer: Viewer,
  text: string,
  limit: number,
): Promise<Target[]> {
  const objects = objectsOf(viewer);
  const matches = visibleRecords(db, viewer)
    .select(['id', 'object', recordName(objects).as('name')])
    .where(nameContains(objects, text));
  return longReads.rows(viewer.user.id, matches.limit(limit));
}

/** The record behind a lookup's value, unless it is hidden, deleted or of another object. */
export function targetOf(
  targets: Targets,
  field: FieldDefinition,
  id: unknown,
): Target | undefined {
  const target = typeof id === 'string' ? targets.get(id) : undefined;
  return target && (field.referenceTo ?? target.object) === target.object ? target : undefined;
}
