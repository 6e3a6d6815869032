import { z } from 'zod';
import { Scalar } from '../metadata/field-types.js';
import { Permission } from '../metadata/types/permission-set.js';
import { ExternalId } from '../platform/ids.js';
import { NextCursor } from '../platform/paging.js';

const Name = z.string().max(255);

/** What describes a user, alike in the directory and in a token. */
export const Profile = z.object({
  name: Name,
  role: Name.nullable(),
  permissionSets: z.array(Name),
  team: Name.nullable(),
  groups: z.array(Name),
  appRoles: z.record(Name, Name).describe('The role in each app, by the name of the app.'),
  fields: z.record(Name, z.union([Scalar, z.array(Scalar), z.null()])),
});
export type Profile = z.infer<typeof Profile>;

export const Claims = Profile.partial().extend({
  sub: ExternalId,
  exp: z.number(),
  records: z.record(z.string(), z.enum(['read', 'edit'])).optional(),
});
export type Claims = z.infer<typeof Claims>;

export const UserInput = z
  .strictObject({
    ...Profile.shape,
    active: z.boolean(),
    id: z.string().describe('Ignored, so that what GET returns can be put back.'),
    source: z.string().describe('Ignored likewise.'),
  })
  .partial()
  .meta({ id: 'UserInput' });
export type UserInput = z.infer<typeof UserInput>;

export const DirectoryUser = Profile.extend({
  id: z.string(),
  active: z.boolean(),
  source: z.enum(['directory', 'token']).describe('`token`: remembered from the claims last seen.'),
}).meta({ id: 'User' });
export type DirectoryUser = z.infer<typeof DirectoryUser>;

export const UserList = z.object({ users: z.array(DirectoryUser), nextCursor: NextCursor });
export type UserList = z.infer<typeof UserList>;

export const Me = Profile.extend({
  id: z.string(),
  permissions: z.array(Permission),
  stage: z.enum(['production', 'staging']),
  viewedBy: z.string().nullable().describe('The administrator who is viewing as this user.'),
}).meta({ id: 'Me' });
export type Me = z.infer<typeof Me>;

export const DemoUser = z.object({
  id: z.string(),
  name: z.string(),
  role: z.string().nullable(),
  description: z.string(),
});
export type DemoUser = z.infer<typeof DemoUser>;

export const SignInOptions = z.object({
  demoUsers: z.array(DemoUser).nullable().describe('Null outside the demo.'),
  openId: z.boolean(),
});
export type SignInOptions = z.infer<typeof SignInOptions>;

export const SignedIn = z.object({ token: z.string() });
export type SignedIn = z.infer<typeof SignedIn>;
