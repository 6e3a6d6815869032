import { membershipsOf, objectAccess, type ObjectAccess } from '../access/apps.js';
import { maySync } from '../access/record-actions.js';
import type { Viewer } from '../access/viewer.js';
import { appType } from '../metadata/types/app.js';
import type { FieldDefinition } from '../metadata/types/object.js';
import { nameFieldOf } from './names.js';
import type { AppInfo, FieldInfo, ObjectInfo } from './schemas.js';

const RIGHTS = ['create', 'update', 'delete', 'controlVisibility'] as const;

function describeField(field: FieldDefinition): FieldInfo {
  const { name, label = name, type, required = false, values, referenceTo } = field;
  return { name, label, type, required, values, object: referenceTo };
}

function describeObject(viewer: Viewer, { object, rights }: ObjectAccess): ObjectInfo {
  const can: ObjectInfo['can'] = RIGHTS.filter((right) => rights[right]);
  return {
    name: object.name,
    label: object.label,
    nameField: nameFieldOf(object)?.name ?? 'id',
    fields: object.fields.fields.map(describeField),
    visibilityKind: object.fields.recordVisibility?.kind ?? null,
    can: maySync(viewer) ? [...can, 'import'] : can,
  };
}

/** All the viewer's apps, whichever is the current one. */
export function listApps(viewer: Viewer): AppInfo[] {
  return membershipsOf(viewer).map(({ app, appRole, objects }) => ({
    name: app,
    label: viewer.metadata.get(appType, app)?.label ?? app,
    role: appRole,
    objects: objects
      .flatMap((name) => objectAccess({ ...viewer, app }, name) ?? [])
      .map((access) => describeObject(viewer, access)),
  }));
}
