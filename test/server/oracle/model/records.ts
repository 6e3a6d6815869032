import { matches } from './filters.js';
import type { HeldRecord, Org, Reader, Right } from './org.js';
import { has, isBuilder, isReadOnly, passesGate1, withSupervisor } from './users.js';

export const heldRecord = (org: Org, id: unknown) => org.records.find((held) => held.id === id);

export const recordIds = (org: Org) => [...org.hostRecords, ...org.records.map(({ id }) => id)];

/** The app through which the reader reaches an object, and their role in it. */
export function seatFor({ org, app: named, appRoles }: Reader, object: string) {
  for (const app of Object.keys(org.rules.apps).sort()) {
    const { objects = [], roles = [] } = org.rules.apps[app] ?? {};
    const role = roles.find(({ name }) => name === appRoles[app]);
    if (role && objects.includes(object) && (named ?? app) === app) return { app, role };
  }
  return undefined;
}

export const reachesObject = (reader: Reader, object: string) =>
  seatFor(reader, object) !== undefined;

export function passesGate2(reader: Reader, id: string): boolean {
  const held = heldRecord(reader.org, id);
  if (!held) return (reader.grants[id] ?? reader.grants['*']) !== undefined;
  return seatFor(reader, held.object) !== undefined;
}

export function passesGate3(reader: Reader, record: Pick<HeldRecord, 'object' | 'fields'>) {
  const { rules, drafts } = reader.org;
  if (reader.staging && isBuilder(reader)) return true;
  const own = Object.values({ ...rules.rowPermissions, ...(reader.staging && drafts) })
    .filter((permission) => permission !== null)
    .filter(({ object, group }) => object === record.object && reader.groups.includes(group));
  if (own.length === 0) return rules.objects[record.object]?.defaultRows === 'all';
  return own.some(({ filter }) => matches(filter, record.fields, reader));
}

export function passesGate4(reader: Reader, { object, restriction }: HeldRecord): boolean {
  const criteria = reader.org.rules.objects[object]?.recordVisibility;
  const { values, app } = restriction;
  if (!criteria || values.length === 0 || has(reader, 'Global_View')) return true;
  const seat = seatFor(reader, object);
  const own = {
    Teams: reader.team,
    Roles: seat?.app === app ? seat.role.name : null,
    Users: reader.id,
    UserField: reader.fields[criteria.field ?? ''],
  }[criteria.kind];
  return own != null && values.includes(String(own));
}

/** Whether the gates let the reader through to a held record, deleted or not. */
export const passesGates = (reader: Reader, record: HeldRecord) =>
  withSupervisor(
    reader,
    (one) =>
      passesGate1(one) &&
      passesGate2(one, record.id) &&
      passesGate3(one, record) &&
      passesGate4(one, record),
  );

export const seesRecord = (reader: Reader, record: HeldRecord) =>
  !record.deleted && passesGates(reader, record);

/** For held and host-owned records alike. */
export function reaches(reader: Reader, id: string): boolean {
  const held = heldRecord(reader.org, id);
  return held ? seesRecord(reader, held) : passesGate1(reader) && passesGate2(reader, id);
}

export function hasRight(reader: Reader, object: string, right: Right): boolean {
  const seat = seatFor(reader, object);
  if (!seat || isReadOnly(reader)) return false;
  if (right !== 'controlVisibility' && has(reader, 'Administrator')) return true;
  return seat.role.objects[object]?.[right] === true;
}

export function mayEditRecord(reader: Reader, id: string): boolean {
  if (!reaches(reader, id) || isReadOnly(reader)) return false;
  const held = heldRecord(reader.org, id);
  if (held) return hasRight(reader, held.object, 'update');
  return (reader.grants[id] ?? reader.grants['*']) === 'edit';
}

export const mayRestoreRecord = (reader: Reader, record: HeldRecord) =>
  record.deleted && passesGates(reader, record) && hasRight(reader, record.object, 'delete');

/** The record that a lookup points to, unless the reader may not know of it. */
export function visibleParent(reader: Reader, record: HeldRecord) {
  const parent = heldRecord(reader.org, record.fields.Parent);
  return parent && seesRecord(reader, parent) ? parent : undefined;
}

/** A record's fields as they are to the reader: a lookup to something hidden is empty. */
export const fieldsFor = (reader: Reader, record: HeldRecord): HeldRecord['fields'] => ({
  ...record.fields,
  Parent: visibleParent(reader, record)?.id ?? null,
});
