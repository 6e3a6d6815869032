import { z } from 'zod';
import { FieldType, Scalar } from '../metadata/field-types.js';
import { ExternalId } from '../platform/ids.js';
import { NextCursor } from '../platform/paging.js';

const MAX_VISIBILITY_VALUES = 100;

export const RecordParams = z.object({ id: ExternalId });
export const ObjectParams = z.object({ name: z.string() });
export const QueryFlag = z.stringbool().default(false);

export const Value = Scalar.nullable();
export type Value = z.infer<typeof Value>;

/** Only their shape. The object judges names and values, and refuses them with 422. */
export const GivenFields = z.record(z.string(), z.unknown());
export type GivenFields = z.infer<typeof GivenFields>;

const VisibilityKind = z.enum(['Teams', 'Roles', 'Users', 'UserField']);

export const FieldInfo = z.object({
  name: z.string(),
  label: z.string(),
  type: FieldType,
  required: z.boolean(),
  values: z.array(z.string()).optional(),
  object: z.string().optional().describe('The object of a lookup.'),
});
export type FieldInfo = z.infer<typeof FieldInfo>;

export const ObjectInfo = z.object({
  name: z.string(),
  label: z.string(),
  nameField: z.string().describe('`id` where the object has no text field.'),
  fields: z.array(FieldInfo),
  visibilityKind: VisibilityKind.nullable(),
  can: z.array(z.enum(['create', 'update', 'delete', 'controlVisibility', 'import'])),
});
export type ObjectInfo = z.infer<typeof ObjectInfo>;

export const AppInfo = z.object({
  name: z.string(),
  label: z.string(),
  role: z.string(),
  objects: z.array(ObjectInfo),
});
export type AppInfo = z.infer<typeof AppInfo>;

export const HeldRecord = z
  .object({
    id: z.string(),
    object: z.string(),
    name: z.string(),
    fields: z.record(z.string(), Value).describe('Null where empty, or a hidden lookup.'),
    lookups: z.record(z.string(), z.object({ id: z.string(), name: z.string() })),
    restricted: z.boolean(),
    createdAt: z.string(),
    updatedAt: z.string(),
    can: z.array(z.enum(['update', 'delete', 'controlVisibility', 'restore'])),
  })
  .meta({ id: 'HeldRecord' });
export type HeldRecord = z.infer<typeof HeldRecord>;

export const RecordSelection = z.object({
  sort: z.string().optional().describe('A field, with `-` before it for descending order.'),
  filter: z.string().optional().describe('A filter, as JSON.'),
  q: z.string().max(255).optional().describe('Text in the name, in any case.'),
  deleted: QueryFlag.describe('Lists the deleted records that the caller may restore.'),
});
export type RecordSelection = z.infer<typeof RecordSelection>;

export const RecordList = z.object({
  records: z.array(HeldRecord),
  total: z.number(),
  nextCursor: NextCursor,
});
export type RecordList = z.infer<typeof RecordList>;

const HistoryValue = z.union([Value, z.array(z.string())]);

export const HistoryEntry = z.object({
  at: z.string(),
  userId: z.string(),
  userName: z.string().nullable(),
  field: z.string().describe('Or `$created`, `$deleted`, `$restored` or `$visibility`.'),
  oldValue: HistoryValue,
  newValue: HistoryValue,
});
export type HistoryEntry = z.infer<typeof HistoryEntry>;

export const HistoryPage = z.object({ entries: z.array(HistoryEntry), nextCursor: NextCursor });
export type HistoryPage = z.infer<typeof HistoryPage>;

export const VisibilityChoice = z.object({
  value: z.string(),
  label: z.string(),
  description: z.string().optional(),
});
export type VisibilityChoice = z.infer<typeof VisibilityChoice>;

export const VisibilityValues = z.object({ values: z.array(Scalar).max(MAX_VISIBILITY_VALUES) });

export const RecordVisibility = z.object({
  kind: VisibilityKind.nullable(),
  field: z.object({ name: z.string(), label: z.string(), type: FieldType }).nullable(),
  values: z.array(VisibilityChoice),
  canChange: z.boolean(),
});
export type RecordVisibility = z.infer<typeof RecordVisibility>;

export const ChangedVisibility = RecordVisibility.extend({
  visible: z.boolean().describe('Whether the caller still sees the record.'),
});
export type ChangedVisibility = z.infer<typeof ChangedVisibility>;

export const VisibilityCheck = z.object({
  hidesFromYou: z.boolean(),
  hidesFromEveryone: z.boolean().describe('No active user whom Fileward knows would match.'),
});
export type VisibilityCheck = z.infer<typeof VisibilityCheck>;
