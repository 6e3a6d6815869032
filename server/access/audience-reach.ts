import { membershipsOf, objectAccess, type ObjectAccess } from './apps.js';
import { audienceValueOf } from './record-gates.js';
import { has, type Viewer } from './viewer.js';

function matches(viewer: Viewer, access: ObjectAccess | undefined, values: string[]): boolean {
  const value = access && audienceValueOf(viewer, access);
  return value !== undefined && values.includes(value);
}

/** Gate 4 for values that are not stored yet. */
export function wouldSee(viewer: Viewer, access: ObjectAccess, values: string[]): boolean {
  return values.length === 0 || has(viewer, 'Global_View') || matches(viewer, access, values);
}

/** Whether the values name the viewer in any of their apps. `Global_View` does not count. */
export function isNamedBy(viewer: Viewer, object: string, values: string[]): boolean {
  return membershipsOf(viewer).some(({ app }) =>
    matches(viewer, objectAccess({ ...viewer, app }, object), values),
  );
}
