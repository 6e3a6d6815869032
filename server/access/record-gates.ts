import { sql } from 'kysely';
import { asFieldValue } from '../metadata/field-types.js';
import type { Filter } from '../metadata/filter.js';
import type { Metadata } from '../metadata/snapshot.js';
import type { MetadataRecord } from '../metadata/type.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import { rowPermissionType, type RowPermissionFields } from '../metadata/types/row-permission.js';
import { userFieldType } from '../metadata/types/user-field.js';
import { ALWAYS, anyOf, NEVER, type Predicate } from '../platform/database/sql.js';
import { groupBy, memoize, own } from '../platform/objects.js';
import type { ObjectAccess } from './apps.js';
import { audienceToken } from './audience.js';
import { column, fieldValue } from './field-sql.js';
import { compileFilter } from './filter-sql.js';
import { isBuilding } from './stages.js';
import { has, type User, type Viewer } from './viewer.js';

const rowPermissionsByObject = memoize((metadata: Metadata) =>
  groupBy(metadata.all(rowPermissionType), ({ fields }) => fields.object),
);

/** The row permissions of the viewer's groups on an object. */
export function rowPermissionsOf(
  { metadata, user }: Viewer,
  object: ObjectRecord,
): MetadataRecord<RowPermissionFields>[] {
  const permissions = rowPermissionsByObject(metadata).get(object.name) ?? [];
  return permissions.filter(({ fields }) => user.groups.includes(fields.group));
}

/** The rows that these filters give a user. With no filter, the object's default. */
export function rowMask(
  object: ObjectRecord,
  filters: readonly Filter[],
  user: User,
  table: string,
): Predicate {
  if (filters.length === 0) return object.fields.defaultRows === 'all' ? ALWAYS : NEVER;
  return anyOf(
    filters.map((filter) =>
      compileFilter(filter, {
        object,
        user,
        valueOf: (field) => fieldValue(object.name, field, table),
      }),
    ),
  );
}

/** Gate 3. */
export function rowGate(viewer: Viewer, object: ObjectRecord, table: string): Predicate {
  if (isBuilding(viewer)) return ALWAYS;
  const filters = rowPermissionsOf(viewer, object).map(({ fields }) => fields.filter);
  return rowMask(object, filters, viewer.user, table);
}

/** The one visibility value that the viewer matches on an object, if any. */
export function audienceValueOf(
  { user, metadata }: Viewer,
  { object, app, appRole }: ObjectAccess,
): string | undefined {
  const { kind, field } = object.fields.recordVisibility ?? {};
  if (kind === 'Teams') return user.team ?? undefined;
  if (kind === 'Roles') return `${app}.${appRole}`;
  if (kind === 'Users') return user.id;
  const userField = field ? metadata.get(userFieldType, field) : undefined;
  if (!userField) return undefined;
  return asFieldValue(userField.fields.type, own(user.fields, userField.name))?.toString();
}

/** Gate 4. */
export function visibilityGate(viewer: Viewer, access: ObjectAccess, table: string): Predicate {
  if (has(viewer, 'Global_View')) return ALWAYS;
  const audience = column(table, 'audience');
  const criteria = access.object.fields.recordVisibility;
  const value = audienceValueOf(viewer, access);
  if (!criteria || value === undefined) return sql`${audience} is null`;
  return sql`(${audience} is null or instr(${audience}, ${audienceToken(criteria, value)}) > 0)`;
}
