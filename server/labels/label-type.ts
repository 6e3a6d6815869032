import { z } from 'zod';
import { canonicalLanguage } from '../../components/client/locale.js';
import { defineType } from '../metadata/type.js';
import { quote } from '../platform/text.js';
import { englishTexts, generalKey, isLabelKey, placeholdersIn } from './catalogs.js';

export const Language = z
  .string()
  .max(35)
  .overwrite((tag) => canonicalLanguage(tag) ?? tag)
  .refine(canonicalLanguage, 'must be a language tag, such as de or pt-BR');

const LabelFields = z.strictObject({
  key: z.string().max(200).describe('The label to override, such as `common.save`.'),
  language: Language.default('en'),
  text: z.string().min(1).max(4000),
});
export type LabelFields = z.infer<typeof LabelFields>;

export const labelType = defineType({
  name: 'Label',
  fields: LabelFields,
  *check({ fields: { key, text } }) {
    if (!isLabelKey(key)) return yield `key: there is no label ${quote(key)}.`;
    const known = placeholdersIn(englishTexts[generalKey(key)] ?? '');
    for (const placeholder of placeholdersIn(text)) {
      if (!known.includes(placeholder)) yield `text: this label has no placeholder ${placeholder}.`;
    }
  },
});
