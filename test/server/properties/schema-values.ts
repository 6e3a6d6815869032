import fc from 'fast-check';
import { oddJson, oddNumber, oddText } from './odd-values.js';

/** The names and ids that exist, by the name of the property or parameter that takes them. */
export type Vocabulary = Record<string, unknown[]>;

const MAX_DEPTH = 7;

const mostly = (usual: fc.Arbitrary<unknown>, rare: fc.Arbitrary<unknown>) =>
  fc.oneof({ weight: 6, arbitrary: usual }, rare);

/** Makes values that fit a JSON Schema of `document`, for the most part. */
export function schemaValues(document: object, vocabulary: Vocabulary) {
  const known = (key: string) => fc.constantFrom(...(vocabulary[key] ?? vocabulary.value));
  const follow = (reference: string) =>
    reference
      .split('/')
      .slice(1)
      .reduce((part, key) => part[key], document);

  function objectOf({ properties, required = [], additionalProperties }, key, depth) {
    if (!properties) {
      const values = valueOf(additionalProperties ?? {}, 'value', depth);
      return fc.dictionary(mostly(known(key), oddText).map(String), values, { maxKeys: 3 });
    }
    const model = Object.entries(properties).map(([name, of]) => [name, valueOf(of, name, depth)]);
    return fc.record(Object.fromEntries(model), { requiredKeys: required });
  }

  function valueOf(schema, key: string, depth = 0): fc.Arbitrary<unknown> {
    if (schema.$ref) return valueOf(follow(schema.$ref), key, depth);
    if ('const' in schema) return fc.constant(schema.const);
    if (schema.enum) return fc.constantFrom(...schema.enum);
    const choices =
      schema.anyOf ??
      schema.oneOf ??
      (Array.isArray(schema.type) && schema.type.map((type) => ({ ...schema, type })));
    if (choices) return fc.oneof(...choices.map((choice) => valueOf(choice, key, depth)));
    switch (schema.type) {
      case 'object':
        return objectOf(schema, key, depth + 1);
      case 'array':
        if (depth >= MAX_DEPTH) return fc.constant([]);
        return fc.array(valueOf(schema.items ?? {}, key, depth + 1), {
          minLength: schema.minItems,
          maxLength: 3,
        });
      case 'string':
        return fc.oneof(known(schema.format ?? key), known(schema.format ?? key), oddText);
      case 'integer':
      case 'number':
        return fc.oneof(fc.nat(3), oddNumber);
      case 'boolean':
        return fc.boolean();
      case 'null':
        return fc.constant(null);
      default:
        return mostly(known('value'), oddJson);
    }
  }

  return valueOf;
}
