import { z } from 'zod';
import { Filter, filterProblems } from '../filter.js';
import { defineType } from '../type.js';
import { objectType } from './object.js';

const RowPermissionFields = z.strictObject({
  object: z.string(),
  group: z.string(),
  filter: Filter,
});
export type RowPermissionFields = z.infer<typeof RowPermissionFields>;

export const rowPermissionType = defineType({
  name: 'RowPermission',
  fields: RowPermissionFields,
  references: { object: 'Object', group: 'Group' },
  *check({ fields }, metadata) {
    const object = metadata.get(objectType, fields.object);
    if (object) yield* filterProblems(fields.filter, object, metadata);
  },
});
