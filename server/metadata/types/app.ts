import { z } from 'zod';
import { quote } from '../../platform/text.js';
import { ApiName, defineType, repeatedNames } from '../type.js';

const ObjectRights = z.strictObject({
  create: z.boolean().default(false),
  update: z.boolean().default(false),
  delete: z.boolean().default(false),
  controlVisibility: z.boolean().default(false),
});
export type ObjectRights = z.infer<typeof ObjectRights>;

const AppRole = z.strictObject({
  name: ApiName,
  objects: z.record(z.string(), ObjectRights).default({}),
});

const AppFields = z.strictObject({
  objects: z.array(z.string()).default([]),
  roles: z.array(AppRole).default([]),
});
export type AppFields = z.infer<typeof AppFields>;

export const appType = defineType({
  name: 'App',
  fields: AppFields,
  references: { objects: 'Object' },
  *check({ fields: { objects, roles } }) {
    for (const name of repeatedNames(roles)) yield `roles: ${name} is defined twice.`;
    for (const role of roles) {
      for (const object of Object.keys(role.objects).filter((name) => !objects.includes(name))) {
        yield `roles: ${role.name} has rights on ${quote(object)}, which the app does not list.`;
      }
    }
  },
});
