import type { LiteralType } from '@jetstreamapp/soql-parser-js';
import { asFieldValue } from '../../metadata/field-types.js';
import { canonicalId } from '../../platform/ids.js';
import { own } from '../../platform/objects.js';
import { isStorable, normalize, quote } from '../../platform/text.js';
import { isText } from '../values.js';
import { dateRange, type DateRange } from './date-literals.js';
import { LIMITS } from './limits.js';
import type { TermType } from './terms.js';
import type { Place } from './text.js';

export interface Literal {
  type: LiteralType | undefined;
  text: string;
  place: Place;
}

/** A literal in the form that a term is compared with. */
export type Operand = string | number | DateRange | null;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

const EXPECTED: Partial<Record<TermType, string>> = {
  number: 'a number',
  checkbox: 'TRUE or FALSE',
  date: 'a date without quotes, such as 2026-01-31 or TODAY',
  datetime: 'a time without quotes, such as 2026-01-31T09:00:00Z or TODAY',
};

/** `escaped` decides what becomes of a character that stood behind a backslash. */
function unquote({ text, place }: Literal, escaped = (character: string) => character): string {
  const content = text.slice(1, -1).replace(/\\(u[\da-f]{4}|.)/gis, (sequence, code: string) => {
    if (code.length > 1) return escaped(String.fromCharCode(parseInt(code.slice(1), 16)));
    const character = /['"\\%_]/.test(code) ? code : own(ESCAPES, code.toLowerCase());
    if (character) return escaped(character);
    throw place.malformed(`${sequence} is no escape sequence. Write a backslash as \\\\.`);
  });
  if (!isStorable(content)) throw place.invalid('This text holds NUL or half of a character.');
  if (content.length > LIMITS.charactersInText) {
    throw place.tooComplex(LIMITS.charactersInText, 'characters in one text');
  }
  return content;
}

const comparableText = (text: string): string => normalize(text).toLowerCase();

/** A pattern for SQL's LIKE, with the backslash as its escape character. */
export function likePattern(literal: Literal): string {
  if (literal.type !== 'STRING') throw literal.place.invalid('LIKE needs text in single quotes.');
  return comparableText(unquote(literal, (character) => character.replace(/[\\%_]/, '\\$&')));
}

function instant(text: string): string | undefined {
  const time = new Date(text);
  const isReal = asFieldValue('date', text.slice(0, 10)) && time.getUTCFullYear() <= 9999;
  return isReal ? time.toISOString() : undefined;
}

function dateOperand(literal: Literal, type: TermType, now: Date): Operand | undefined {
  const { text, place } = literal;
  if (literal.type === 'DATETIME') return type === 'datetime' ? instant(text) : undefined;
  // Every time of a day sorts between the bare day and the day followed by "U".
  if (literal.type === 'DATE') return asFieldValue('date', text) ? [text, `${text}U`] : undefined;
  if (literal.type !== 'DATE_LITERAL' && literal.type !== 'DATE_N_LITERAL') return undefined;
  const range = dateRange(text, now);
  if (!range) throw place.unsupported(`The date literal ${quote(text)}`);
  return range;
}

function fitted(literal: Literal, type: TermType, now: Date): Operand | undefined {
  const { text } = literal;
  if (literal.type === 'NULL') return type === 'checkbox' ? 'false' : null;
  if (type === 'checkbox') return literal.type === 'BOOLEAN' ? text.toLowerCase() : undefined;
  if (type === 'date' || type === 'datetime') return dateOperand(literal, type, now);
  if (type === 'number') return Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (literal.type !== 'STRING') return undefined;
  const content = unquote(literal);
  if (content === '') return null;
  return isText(type) ? comparableText(content) : canonicalId(content);
}

export function operandOf(literal: Literal, type: TermType, now: Date): Operand {
  const operand = fitted(literal, type, now);
  if (operand !== undefined) return operand;
  const expected = EXPECTED[type] ?? 'text in single quotes';
  throw literal.place.invalid(`The value must be ${expected}, not ${quote(literal.text)}.`);
}
