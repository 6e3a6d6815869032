import { z } from 'zod';
import { quote } from '../../platform/text.js';
import { FieldType } from '../field-types.js';
import type { Metadata } from '../snapshot.js';
import { defineType, repeatedNames, type MetadataRecord } from '../type.js';
import { PicklistValues, userFieldType } from './user-field.js';

const MAX_FIELDS = 800;

const FieldDefinition = z.strictObject({
  // Field names are written into SQL as literals, so this pattern is a safety boundary.
  name: z
    .string()
    .max(80)
    .regex(/^[A-Za-z]\w*$/, 'must start with a letter, and hold only letters, digits and _'),
  type: FieldType,
  label: z.string().max(255).optional(),
  required: z.boolean().optional(),
  values: PicklistValues.unwrap().optional().describe('The choices of a picklist.'),
  referenceTo: z.string().optional().describe('The object of a lookup. Without it, any object.'),
});
export type FieldDefinition = z.infer<typeof FieldDefinition>;

const RecordVisibility = z.strictObject({
  kind: z.enum(['Teams', 'Roles', 'Users', 'UserField']),
  field: z.string().nullish().describe('The user field, where the kind is UserField.'),
});
export type RecordVisibility = z.infer<typeof RecordVisibility>;

const ObjectFields = z.strictObject({
  fields: z.array(FieldDefinition).max(MAX_FIELDS).default([]),
  recordVisibility: RecordVisibility.nullable().default(null),
  defaultRows: z.enum(['all', 'none']).default('all'),
});
export type ObjectFields = z.infer<typeof ObjectFields>;
export type ObjectRecord = MetadataRecord<ObjectFields>;

export function findField(object: ObjectRecord, name: string): FieldDefinition | undefined {
  return object.fields.fields.find((field) => field.name === name);
}

function criteriaProblem(
  { kind, field }: RecordVisibility,
  metadata: Metadata,
): string | undefined {
  if (kind !== 'UserField') return field ? `the kind ${kind} takes no field.` : undefined;
  if (!field) return 'the kind UserField needs a field.';
  const type = metadata.get(userFieldType, field)?.fields.type;
  if (!type) return `there is no UserField ${quote(field)}.`;
  return type === 'date'
    ? `the UserField ${field} has the type date, which cannot be used.`
    : undefined;
}

export const objectType = defineType({
  name: 'Object',
  fields: ObjectFields,
  *check({ fields: { fields, recordVisibility } }, metadata) {
    for (const name of repeatedNames(fields)) yield `fields: ${name} is defined twice.`;
    for (const { name, referenceTo } of fields) {
      if (name.toLowerCase() === 'id') yield `fields: the name ${name} is reserved.`;
      if (referenceTo !== undefined && !metadata.find({ type: 'Object', name: referenceTo })) {
        yield `fields: ${name} refers to the Object ${quote(referenceTo)}, which does not exist.`;
      }
    }
    const problem = recordVisibility && criteriaProblem(recordVisibility, metadata);
    if (problem) yield `recordVisibility: ${problem}`;
  },
});
