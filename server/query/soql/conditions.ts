import type {
  HavingClause,
  ValueCondition,
  ValueFunctionCondition,
  WhereClause,
} from '@jetstreamapp/soql-parser-js';
import { allOf, anyOf, type Predicate } from '../../platform/database/sql.js';
import { compare, negate } from './comparisons.js';
import { LIMITS } from './limits.js';
import type { Term } from './terms.js';
import type { QueryText } from './text.js';

type Condition = ValueCondition | ValueFunctionCondition;
type Link = { left: Partial<Condition> | null; right?: Link };

function* comparisonsIn(clause: WhereClause | HavingClause): Generator<Condition, undefined> {
  for (let link = clause as Link | undefined; link; link = link.right) {
    if (link.left?.operator) yield link.left as Condition;
  }
}

export interface ConditionScope {
  text: QueryText;
  now: Date;
  /** Reads a term, and refuses one that the clause may not use. */
  readTerm(source: Condition): Term;
}

/**
 * Compiles WHERE or HAVING, where the text stands. NOT binds tighter than AND, and AND than OR.
 * The comparisons come from the parser, but what joins them comes from the text: the parser only
 * counts parentheses, and loses some of them, and some NOTs, in a run of several.
 */
export function compileConditions(
  clause: WhereClause | HavingClause,
  { text, now, readTerm }: ConditionScope,
): Predicate {
  const conditions = comparisonsIn(clause);
  let count = 0;

  function comparison(): Predicate {
    const start = text.here();
    const condition = conditions.next().value;
    if (!condition || text.take('AND') || text.take('OR')) {
      throw start.malformed('A comparison is expected here.');
    }
    if (++count > LIMITS.comparisons) {
      throw start.tooComplex(LIMITS.comparisons, 'comparisons in one clause');
    }
    const term = readTerm(condition);
    const { operator, literalType } = condition;
    const place = text.next(operator);
    const isList = text.take('(');
    const literals = [condition.value].flat().map((value, index) => ({
      text: value,
      type: Array.isArray(literalType) ? literalType[index] : literalType,
      place: text.next(value),
    }));
    if (isList) text.take(')');
    return compare({ term, operator: operator.toUpperCase(), place, literals }, now);
  }

  function single(depth: number): Predicate {
    if (depth > LIMITS.nesting) throw text.here().tooComplex(LIMITS.nesting, 'levels of nesting');
    if (text.take('NOT')) return negate(single(depth + 1));
    if (!text.take('(')) return comparison();
    const inner = alternatives(depth + 1);
    if (!text.take(')')) throw text.here().malformed('AND, OR or ")" is expected here.');
    return inner;
  }

  function joined(word: string, readPart: () => Predicate): Predicate[] {
    const parts = [readPart()];
    while (text.take(word)) parts.push(readPart());
    return parts;
  }

  function alternatives(depth: number): Predicate {
    return anyOf(joined('OR', () => allOf(joined('AND', () => single(depth)))));
  }

  const predicate = alternatives(0);
  if (!conditions.next().done) throw text.here().malformed('AND or OR is expected here.');
  return predicate;
}
