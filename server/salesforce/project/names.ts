import { API_NAME_MAX_LENGTH, deriveApiName } from '../../../components/client/api-name.js';
import { tidy } from '../../readers/text.js';
import { NOT_IN_XML } from './xml-writer.js';

/** Drops a package's prefix: `acme__Category__c` becomes `Category__c`. */
export function withoutNamespace(name: string): string {
  return name.replace(/^[a-z]\w*?__(?!(c|mdt)$)/i, '');
}

/** Salesforce allows 80 characters. A longer name is cut the same way wherever it appears. */
export function recordName(salesforceName: string): string {
  const name = withoutNamespace(salesforceName);
  return name.length > API_NAME_MAX_LENGTH ? deriveApiName(name) : name;
}

/** A text as far as a Salesforce file can hold it. */
export function shortText(text: string, limit = Infinity): string {
  return tidy(text.replace(NOT_IN_XML, ''))
    .slice(0, limit)
    .replace(/[\ud800-\udbff]$/, '')
    .trimEnd();
}

/** The text that a file gives, unless that is only what XML left of the deployed one. */
export function fullText(given: string, deployed: unknown, limit?: number): string {
  return typeof deployed === 'string' && shortText(deployed, limit) === given ? deployed : given;
}

/** The label of a record, from a file that may leave it out. */
export function mergedLabel(
  given: string | undefined,
  deployed: { label: string } | undefined,
  limit: number,
): string | undefined {
  return given ? fullText(given, deployed?.label, limit) : deployed?.label;
}
