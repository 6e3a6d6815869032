/** The custom field that holds each field of a rule, and how Salesforce is to define it. */
export const RULE_FIELDS = {
  category: { name: 'Category__c', type: 'Text', length: 80 },
  description: { name: 'Description__c', type: 'LongTextArea', length: 32768 },
  includeSuperiors: { name: 'Include_Superiors__c', type: 'Checkbox', defaultValue: false },
  active: { name: 'Is_Active__c', type: 'Checkbox', defaultValue: true },
  permittedRoles: { name: 'Permitted_Roles__c', type: 'LongTextArea', length: 131072 },
} as const;

export type RuleField = keyof typeof RULE_FIELDS;

export const RULE_FIELD_KEYS = Object.keys(RULE_FIELDS) as RuleField[];

export const RULE_LABEL_LIMIT = 40;

/** Where another package's names differ from the usual ones. */
export interface RuleMapping {
  /** A custom metadata type to read besides those that end in `Visibility_Rule`. */
  ruleType?: string;
  ruleField?: Partial<Record<RuleField, string>>;
}
