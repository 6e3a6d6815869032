import { html } from 'lit';
import type { FieldInfo, FieldType, HeldRecord, Value } from '../client/records.js';
import { recordHref } from '../console/addresses.js';
import type { BaseElement } from '../ui/base-element.js';
import { labels } from './labels.js';

/** Intl's default would round a stored number to three decimals. */
const ALL_DECIMALS = 20;

/** A stored value as people read it in their language. */
export function formatValue(host: BaseElement, type: FieldType | undefined, value?: Value): string {
  if (value == null) return '';
  if (typeof value === 'boolean') return host.t(value ? labels.yes : labels.no);
  if (typeof value === 'number')
    return host.locale.number(value, { maximumFractionDigits: ALL_DECIMALS });
  return type === 'date' ? host.locale.date(value) : value;
}

/** One field of a record. A lookup is a link to the record that it names. */
export function fieldValue(host: BaseElement, record: HeldRecord, field: FieldInfo): unknown {
  if (field.type !== 'lookup') return formatValue(host, field.type, record.fields[field.name]);
  const target = record.lookups[field.name];
  return target && html`<a href=${recordHref(target.id)}>${target.name}</a>`;
}
