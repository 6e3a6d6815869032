import { z } from 'zod';

export const JsonSchemas = z.object({
  schemas: z.record(z.string(), z.record(z.string(), z.unknown())).describe('By type.'),
});
export type JsonSchemas = z.infer<typeof JsonSchemas>;
