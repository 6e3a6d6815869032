import { parseQuery, type Query } from '@jetstreamapp/soql-parser-js';
import { pacer } from '../../platform/pacer.js';
import { quote } from '../../platform/text.js';
import { LIMITS } from './limits.js';
import type { QueryText } from './text.js';

function tryParsing(text: string): Query | Error {
  try {
    return parseQuery(text);
  } catch (error) {
    return error as Error;
  }
}

/** What must not reach the parser: it recurses on nesting, and knows little of these mistakes. */
function screen(query: QueryText): void {
  let depth = 0;
  for (const [index, { text, upper, offset }] of query.tokens.entries()) {
    const place = query.at(offset);
    const previous = query.tokens[index - 1]?.upper ?? '';
    if (text === '(' && ++depth > LIMITS.nesting) {
      throw place.tooComplex(LIMITS.nesting, 'levels of nesting');
    }
    if (text === ')') depth--;
    if (upper === 'SELECT' && previous === '(') {
      throw place.unsupported('A subquery');
    }
    if (text === "'") throw place.malformed('This text has no closing quote.');
    if (text === '"') throw place.malformed('Put text in single quotes.');
    if (text === '*') throw place.malformed('Name the fields, or write FIELDS(ALL).');
    if (text === ':' && /^([=<>!(,]+|IN|LIKE|LIMIT|OFFSET)$/.test(previous)) {
      throw place.unsupported('A bind variable');
    }
  }
}

/** The parser names the token at fault but not its place: that is where the same error begins. */
async function syntaxError(query: QueryText, { message }: Error): Promise<Error> {
  const { text, tokens } = query;
  if (/but found(:| -->) ''/.test(message)) {
    return query.at(text.trimEnd().length).malformed('The query ends too soon.');
  }
  const pace = pacer();
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const result = tryParsing(text.slice(0, tokens[middle + 1]?.offset));
    if (result instanceof Error && result.message === message) high = middle;
    else low = middle + 1;
    await pace();
  }
  const token = tokens[low] ?? { text: '', offset: 0 };
  return query.at(token.offset).malformed(`${quote(token.text)} is not expected here.`);
}

const UNSUPPORTED_CLAUSES: [keyof Query, string][] = [
  ['usingScope', 'USING SCOPE'],
  ['withDataCategory', 'WITH DATA CATEGORY'],
  ['for', 'FOR'],
  ['update', 'UPDATE'],
];

export async function parse(query: QueryText): Promise<Query> {
  screen(query);
  const parsed = tryParsing(query.text);
  if (parsed instanceof Error) throw await syntaxError(query, parsed);
  for (const [key, keywords] of UNSUPPORTED_CLAUSES) {
    if (parsed[key]) throw query.clause(keywords).unsupported(`The clause ${keywords}`);
  }
  // Every query runs as its user, so USER_MODE and SECURITY_ENFORCED already hold.
  if (parsed.withAccessLevel?.toUpperCase() === 'SYSTEM_MODE') {
    throw query.clause('SYSTEM_MODE').unsupported('SYSTEM_MODE');
  }
  return parsed;
}
