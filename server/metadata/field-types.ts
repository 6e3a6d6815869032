import { z } from 'zod';
import { canonicalId } from '../platform/ids.js';
import { normalize } from '../platform/text.js';

export const FieldType = z.enum([
  'text',
  'number',
  'checkbox',
  'date',
  'picklist',
  'globalPicklist',
  'lookup',
]);
export type FieldType = z.infer<typeof FieldType>;

export const Scalar = z.union([z.string(), z.number(), z.boolean()]);
export type Scalar = z.infer<typeof Scalar>;

const IsoDate = z.iso.date();

export const EXPECTED_VALUE: Record<FieldType, string> = {
  text: 'text',
  number: 'a number',
  checkbox: 'true or false',
  date: 'a date such as 2026-01-31',
  picklist: 'text',
  globalPicklist: 'text',
  lookup: 'an id',
};

/** The value as a field of this type stores it, or undefined if it is empty or does not fit. */
export function asFieldValue(type: FieldType, value: unknown): Scalar | undefined {
  if (type === 'number') return Number.isFinite(value) ? (value as number) : undefined;
  if (type === 'checkbox') return typeof value === 'boolean' ? value : undefined;
  if (typeof value !== 'string' || value === '') return undefined;
  if (type === 'date') return IsoDate.safeParse(value).success ? value : undefined;
  return type === 'lookup' ? canonicalId(value) : normalize(value);
}
