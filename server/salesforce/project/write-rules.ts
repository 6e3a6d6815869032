import type { FileContents } from '../../metadata-files/folder.js';
import type { MetadataRecord } from '../../metadata/type.js';
import { shortText } from './names.js';
import { RULE_FIELD_KEYS, RULE_FIELDS, RULE_LABEL_LIMIT, type RuleField } from './rule-fields.js';
import { metadataXml, type Tag } from './xml-writer.js';

const TYPE = 'Fileward_Visibility_Rule';
const TYPE_FOLDER = `objects/${TYPE}__mdt`;
const SCHEMA_NAMESPACES =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema"';

/** The rules as custom metadata records, with the definition of their type. */
export function writeRules(rules: readonly MetadataRecord[]): FileContents {
  const type = metadataXml('CustomObject', [
    ['label', 'Fileward Visibility Rule'],
    ['pluralLabel', 'Fileward Visibility Rules'],
    ['visibility', 'Public'],
  ]);
  return [
    [`${TYPE_FOLDER}/${TYPE}__mdt.object-meta.xml`, type],
    ...RULE_FIELD_KEYS.map(fieldFile),
    ...rules.map(ruleFile),
  ];
}

function fieldFile(key: RuleField): FileContents[number] {
  const { name, ...definition } = RULE_FIELDS[key];
  const tags: Tag[] = [
    ['fullName', name],
    ['fieldManageability', 'SubscriberControlled'],
    ['label', name.replace(/__c$/, '').replaceAll('_', ' ')],
    ...Object.entries(definition),
  ];
  if (definition.type === 'LongTextArea') tags.push(['visibleLines', 3]);
  return [`${TYPE_FOLDER}/fields/${name}.field-meta.xml`, metadataXml('CustomField', tags)];
}

function ruleFile({ name, label, fields }: MetadataRecord): FileContents[number] {
  const values = RULE_FIELD_KEYS.map((key): Tag => [
    'values',
    [['field', RULE_FIELDS[key].name], valueTag(fields[key])],
  ]);
  const tags: Tag[] = [
    ['label', shortText(label, RULE_LABEL_LIMIT)],
    ['protected', false],
    ...values,
  ];
  return [
    `customMetadata/${TYPE}.${name}.md-meta.xml`,
    metadataXml('CustomMetadata', tags, SCHEMA_NAMESPACES),
  ];
}

function valueTag(value: unknown): Tag {
  if (typeof value === 'boolean') return ['value', value, 'xsi:type="xsd:boolean"'];
  const text = Array.isArray(value) ? value.join(';') : String(value ?? '');
  return text === '' ? ['value', null, 'xsi:nil="true"'] : ['value', text, 'xsi:type="xsd:string"'];
}
