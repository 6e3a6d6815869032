import { z } from 'zod';

export const LabelDefault = z.object({
  key: z.string(),
  english: z.string(),
  text: z.string().describe('What users see unless a `Label` record overrides it.'),
});
export type LabelDefault = z.infer<typeof LabelDefault>;
