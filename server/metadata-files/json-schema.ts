import { z } from 'zod';
import { ApiName, type MetadataType } from '../metadata/type.js';

/** What a file of this type may hold, from the schema that deployments are checked against. */
export function jsonSchemaOf(type: MetadataType): Record<string, unknown> {
  const file = z.strictObject({
    $schema: z.string().optional(),
    type: z.literal(type.name),
    name: ApiName.describe('The same as the name of the file.'),
    label: z.string().optional().describe('What people see. Any text.'),
    fields: type.fields,
  });
  // Draft 7 is the newest that every editor reads.
  const options = { io: 'input', target: 'draft-7', unrepresentable: 'any' } as const;
  return { ...z.toJSONSchema(file, options), title: `Fileward ${type.name}` };
}
