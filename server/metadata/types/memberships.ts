import { z } from 'zod';
import { defineType } from '../type.js';

/** A user has one primary team, which record visibility can name. */
export const teamType = defineType({ name: 'Team', fields: z.strictObject({}) });

/** A user is in any number of groups, which row permissions and pages can name. */
export const groupType = defineType({ name: 'Group', fields: z.strictObject({}) });
