import { z } from 'zod';
import { normalize } from '../../platform/text.js';
import { FieldType } from '../field-types.js';
import { defineType } from '../type.js';

export const PicklistValues = z
  .array(z.string().overwrite(normalize).min(1).max(255))
  .default([])
  .describe('The choices of a picklist. Empty accepts any text.');

const UserFieldFields = z.strictObject({ type: FieldType, values: PicklistValues });
export type UserFieldFields = z.infer<typeof UserFieldFields>;

export const userFieldType = defineType({ name: 'UserField', fields: UserFieldFields });
