import { z } from 'zod';
import { defineType } from '../type.js';

export const Permission = z.enum([
  'Fileward_User',
  'Manage_Categories',
  'View_Private_Documents',
  'Global_View',
  'App_Builder',
  'Validator',
  'Administrator',
]);
export type Permission = z.infer<typeof Permission>;

const PermissionSetFields = z.strictObject({ permissions: z.array(Permission).default([]) });
export type PermissionSetFields = z.infer<typeof PermissionSetFields>;

export const permissionSetType = defineType({
  name: 'PermissionSet',
  fields: PermissionSetFields,
  *check({ name, fields: { permissions } }) {
    const shipped = Permission.safeParse(name).success;
    if (shipped && permissions.join() !== name) {
      yield `permissions: a shipped set grants just its own permission. Bundle others in a new set.`;
    }
  },
});
