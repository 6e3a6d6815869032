import { parseBoolean } from '../../readers/booleans.js';
import { quote, ReadError } from '../../readers/read-error.js';
import type { Component, Conversion } from './component.js';
import { fullText, mergedLabel, recordName, withoutNamespace } from './names.js';
import {
  RULE_FIELD_KEYS,
  RULE_FIELDS,
  RULE_LABEL_LIMIT,
  type RuleField,
  type RuleMapping,
} from './rule-fields.js';

const ESSENTIAL_FIELDS: RuleField[] = ['category', 'permittedRoles'];

/** Salesforce's names are equal whatever their case, package prefix and suffix. */
const nameKey = (name: string): string =>
  withoutNamespace(name)
    .replace(/__(c|mdt)$/i, '')
    .toLowerCase();

/** Whether a custom metadata record, named `<Type>.<Name>`, is a visibility rule. */
export function isRule(fullName: string, { ruleType }: RuleMapping): boolean {
  const type = nameKey(fullName.split('.', 1).join());
  return type.endsWith('visibility_rule') || (ruleType !== undefined && type === nameKey(ruleType));
}

export function readRule(component: Component, conversion: Conversion): void {
  const { file, root } = component;
  const name = recordName(component.name.slice(component.name.indexOf('.') + 1));
  const deployed = conversion.deployed.find({ type: 'VisibilityRule', name });
  const values = readValues(component);
  const fields = { ...deployed?.fields };
  const missing: RuleField[] = [];

  for (const key of RULE_FIELD_KEYS) {
    const wanted = nameKey(conversion.mapping.ruleField?.[key] ?? RULE_FIELDS[key].name);
    const value = values.get(wanted);
    values.delete(wanted);
    if (value) fields[key] = convert(key, value, fields[key], file);
    else if (ESSENTIAL_FIELDS.includes(key)) missing.push(key);
  }

  const others = [...values.values()].map(({ field }) => field).join(', ');
  for (const key of missing) {
    const field = conversion.mapping.ruleField?.[key] ?? RULE_FIELDS[key].name;
    const cure = others && ` If it is one of ${others}, pass --rule-field ${key}=NAME.`;
    if (!deployed)
      throw new ReadError({ file, field }, `The rule does not have this field.${cure}`);
    if (others)
      conversion.collection.warn(
        file,
        `${field} is left out, and keeps its deployed value.${cure}`,
      );
  }
  const label = mergedLabel(root.child('label')?.text, deployed, RULE_LABEL_LIMIT) ?? name;
  conversion.collection.add({ type: 'VisibilityRule', name, label, fields }, file);
}

interface Value {
  field: string;
  /** Empty where the file clears the field. */
  text: string;
}

function readValues({ file, root }: Component): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const entry of root.all('values')) {
    const field = entry.child('field')?.text ?? '';
    const value = entry.child('value');
    if (values.has(nameKey(field)))
      throw new ReadError({ file, field }, 'The field is given twice.');
    if (!value) continue;
    values.set(nameKey(field), {
      field,
      text: parseBoolean(value.attributes.nil ?? '') ? '' : value.text,
    });
  }
  return values;
}

function convert(key: RuleField, { field, text }: Value, deployed: unknown, file: string): unknown {
  const definition = RULE_FIELDS[key];
  if (definition.type === 'Checkbox') {
    // A cleared box takes its default, so that clearing Is_Active__c never opens files.
    const checked = text === '' ? definition.defaultValue : parseBoolean(text);
    if (checked !== undefined) return checked;
    throw new ReadError({ file, field }, `${quote(text)} is neither true nor false.`);
  }
  if (key === 'permittedRoles') {
    const roles = text.split(/[;,\n]/).map((role) => recordName(role.trim()));
    return [...new Set(roles.filter((role) => role !== ''))];
  }
  if (key === 'category' && text === '')
    throw new ReadError({ file, field }, 'The rule has no category.');
  return fullText(text, deployed);
}
