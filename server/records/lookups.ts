import { accessibleObjects } from '../access/apps.js';
import { visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { FieldDefinition, ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import { batches } from '../platform/objects.js';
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

function visibleTargets(db: Database, viewer: Viewer) {
  return visibleRecords(db, viewer).select([
    'id',
    'object',
    recordName(objectsOf(viewer)).as('name'),
  ]);
}

/** Those of the ids that name a record which the viewer can see. */
export async function findTargets(
  db: Database,
  viewer: Viewer,
  ids: readonly unknown[],
): Promise<Targets> {
  const targets = new Map<string, Target>();
  for (const batch of batches([...new Set(ids)].filter((id) => typeof id === 'string'))) {
    const found = await visibleTargets(db, viewer).where('id', 'in', batch).execute();
    for (const target of found) targets.set(target.id, target);
  }
  return targets;
}

/** Visible records of any object whose name holds the text. */
export function searchTargets(
  db: Database,
  viewer: Viewer,
  text: string,
  limit: number,
): Promise<Target[]> {
  const matches = visibleTargets(db, viewer).where(nameContains(objectsOf(viewer), text));
  return matches.orderBy('id').limit(limit).execute();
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
