import { z } from 'zod';
import { hasControlCharacters, normalize } from '../../platform/text.js';
import { defineType } from '../type.js';

const MAX_CATEGORY_LENGTH = 80;

const VisibilityRuleFields = z.strictObject({
  category: z
    .string()
    .trim()
    .overwrite(normalize)
    .min(1, 'must not be empty')
    .max(MAX_CATEGORY_LENGTH, `must have at most ${MAX_CATEGORY_LENGTH} characters`)
    .refine((name) => !hasControlCharacters(name), 'must not contain control characters'),
  description: z.string().max(4000).default(''),
  permittedRoles: z.array(z.string()).default([]).describe('Role names. Empty permits nobody.'),
  active: z.boolean().default(true),
  includeSuperiors: z.boolean().default(false).describe('Also permit the roles above these.'),
});
export type VisibilityRuleFields = z.infer<typeof VisibilityRuleFields>;

export const visibilityRuleType = defineType({
  name: 'VisibilityRule',
  fields: VisibilityRuleFields,
  references: { permittedRoles: 'Role' },
});
