import { mayReadType, requireMetadataReader } from '../access/metadata.js';
import { route } from '../http/route.js';
import { jsonSchemaOf } from './json-schema.js';
import { JsonSchemas } from './schemas.js';

export const schemaRoutes = [
  route('GET /metadata/schemas', {
    summary: 'A JSON Schema for the files of each metadata type that the caller may read',
    response: JsonSchemas,
    handle({ caller }, { metadataTypes }) {
      requireMetadataReader(caller);
      const types = [...metadataTypes.values()].filter(({ name }) => mayReadType(caller, name));
      return { schemas: Object.fromEntries(types.map((type) => [type.name, jsonSchemaOf(type)])) };
    },
  }),
];
