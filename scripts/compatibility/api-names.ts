import { ROUTES } from '../../server/features.js';
import { openApiDocument } from '../../server/http/openapi.js';

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

type Content = { content?: Record<string, { schema: Schema }> };

interface Operation {
  parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  requestBody?: Content;
  responses: Record<string, Content>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/**
 * One line for each type and value that a schema allows. `?` marks a field that may be left out,
 * so a field that becomes required loses its line, and so does an answer's that becomes optional.
 */
function* schemaNames(at: string, schema: Schema): Generator<string> {
  const { $ref, type = [], properties = {}, required = [], items } = schema;
  if ($ref) yield `${at}: ${$ref.split('/').at(-1)}`;
  const values = schema.enum?.map((value) => JSON.stringify(value)) ?? [type].flat();
  for (const value of values) yield `${at}: ${value}`;
  for (const [name, field] of Object.entries(properties)) {
    yield* schemaNames(`${at}.${name}${required.includes(name) ? '' : '?'}`, field);
  }
  if (items) yield* schemaNames(`${at}[]`, items);
  for (const part of [schema.anyOf, schema.oneOf, schema.allOf].flat())
    if (part) yield* schemaNames(at, part);
}

function* contentNames(at: string, { content = {} }: Content = {}): Generator<string> {
  for (const { schema } of Object.values(content)) yield* schemaNames(at, schema);
}

/** Every route, parameter and field of the OpenAPI document. */
export function* apiNames(): Generator<string> {
  const { paths, components } = openApiDocument(ROUTES) as Document;
  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(
      operations,
    )) {
      const route = `route ${method.toUpperCase()} ${path}`;
      for (const { name, required, schema } of parameters.filter((item) => item.in === 'query')) {
        yield* schemaNames(`${route} query.${name}${required ? '' : '?'}`, schema);
      }
      yield* contentNames(`${route} body`, requestBody);
      for (const [status, response] of Object.entries(responses)) {
        if (status === 'default') continue;
        yield `${route} ${status}`;
        yield* contentNames(`${route} ${status}`, response);
      }
    }
  }
  for (const [name, schema] of Object.entries(components.schemas))
    yield* schemaNames(`schema ${name}`, schema);
}
