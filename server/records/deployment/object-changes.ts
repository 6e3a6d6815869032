import type { Plan } from '../../deployments/step.js';
import { objectType, type ObjectRecord } from '../../metadata/types/object.js';

export interface ObjectChange {
  was: ObjectRecord;
  /** Absent where the deployment deletes the object. */
  is?: ObjectRecord;
}

/** The changes to objects that may already have records. */
export function objectChanges({ changes, before, after }: Plan): ObjectChange[] {
  return changes.flatMap(({ type, name }) => {
    const was = type === objectType.name && before.get(objectType, name);
    return was ? { was, is: after.get(objectType, name) } : [];
  });
}

export function hasSameCriteria(one: ObjectRecord, other: ObjectRecord): boolean {
  const [a, b] = [one.fields.recordVisibility, other.fields.recordVisibility];
  return a?.kind === b?.kind && (a?.field ?? null) === (b?.field ?? null);
}
