import { appType, type ObjectRights } from '../metadata/types/app.js';
import { objectType, type ObjectRecord } from '../metadata/types/object.js';
import { notFound } from '../platform/errors.js';
import { own } from '../platform/objects.js';
import { compareText } from '../platform/text.js';
import { isReadOnly } from './stages.js';
import { has, isAdmitted, type Viewer } from './viewer.js';

/** Proof that a viewer passes gate 2 for an object. */
export interface ObjectAccess {
  object: ObjectRecord;
  app: string;
  appRole: string;
  rights: ObjectRights;
}

interface Membership {
  app: string;
  appRole: string;
  objects: readonly string[];
  rights: Readonly<Record<string, ObjectRights>>;
}

/** The apps in which the viewer has a role that exists, by name. */
export function membershipsOf(viewer: Viewer): Membership[] {
  if (!isAdmitted(viewer)) return [];
  return Object.entries(viewer.user.appRoles)
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([app, appRole]) => {
      const fields = viewer.metadata.get(appType, app)?.fields;
      const role = fields?.roles.find(({ name }) => name === appRole);
      return fields && role
        ? [{ app, appRole, objects: fields.objects, rights: role.objects }]
        : [];
    });
}

function rightsOf(viewer: Viewer, granted: ObjectRights | undefined): ObjectRights {
  const may = (right: keyof ObjectRights, administratorMay = true): boolean =>
    !isReadOnly(viewer) &&
    (granted?.[right] === true || (administratorMay && has(viewer, 'Administrator')));
  return {
    create: may('create'),
    update: may('update'),
    delete: may('delete'),
    controlVisibility: may('controlVisibility', false),
  };
}

/** Gate 2 for held records: through the current app, or else the first that holds the object. */
export function objectAccess(viewer: Viewer, objectName: string): ObjectAccess | undefined {
  const object = viewer.metadata.get(objectType, objectName);
  const membership = membershipsOf(viewer).find(
    ({ app, objects }) => (viewer.app ?? app) === app && objects.includes(objectName),
  );
  if (!object || !membership) return undefined;
  const { app, appRole, rights } = membership;
  return { object, app, appRole, rights: rightsOf(viewer, own(rights, objectName)) };
}

export function requireObject(viewer: Viewer, objectName: string): ObjectAccess {
  const access = objectAccess(viewer, objectName);
  if (!access) throw notFound('object');
  return access;
}

export function accessibleObjects(viewer: Viewer): ObjectAccess[] {
  const names = new Set(membershipsOf(viewer).flatMap(({ objects }) => objects));
  return [...names].flatMap((name) => objectAccess(viewer, name) ?? []);
}
