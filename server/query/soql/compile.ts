import type { OrderByClause, Query } from '@jetstreamapp/soql-parser-js';
import { accessibleObjects } from '../../access/apps.js';
import type { Viewer } from '../../access/viewer.js';
import type { ObjectRecord } from '../../metadata/types/object.js';
import { ScopedView, type Clauses } from '../scoped-view.js';
import { ordering, type Expression } from '../values.js';
import { compileConditions } from './conditions.js';
import { LIMITS } from './limits.js';
import { countsOnly, readSelection } from './selection.js';
import { aggregateShape, recordShape, type Shape } from './shapes.js';
import { Terms, type Term } from './terms.js';
import type { QueryText } from './text.js';

export interface CompiledQuery {
  view: ScopedView;
  clauses: Omit<Clauses, 'select'>;
  /** Absent for `COUNT()`. */
  shape?: Shape;
}

function queriedObject(viewer: Viewer, name: string, text: QueryText): ObjectRecord {
  const objects = accessibleObjects(viewer).map(({ object }) => object);
  const object =
    objects.find((each) => each.name === name) ??
    objects.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (object) return object;
  text.clause('FROM');
  throw text.next(name).error(404, 'not_found', 'There is no such object.');
}

function unaggregated(term: Term): Term {
  if (term.isAggregate) throw term.place.invalid('An aggregate cannot be used here.');
  return term;
}

/** The items of GROUP BY or ORDER BY, with the text moved to where they start. */
function keysOf<Item>(
  clause: Item | Item[] | undefined,
  keywords: string,
  text: QueryText,
): Item[] {
  const items = [clause ?? []].flat() as Item[];
  const place = text.clause(keywords);
  if (items.length > LIMITS.keys) throw place.tooComplex(LIMITS.keys, `fields in ${keywords}`);
  return items;
}

function sortTerm(
  { value, type }: Term,
  { order, nulls }: Partial<OrderByClause> = {},
): Expression {
  return ordering(value, type, { descending: order === 'DESC', nullsLast: nulls === 'LAST' });
}

/** Compiles a parsed query onto what the viewer may read. Its text reaches SQL only as parameters. */
export function compile(viewer: Viewer, query: Query, text: QueryText, now: Date): CompiledQuery {
  const object = queriedObject(viewer, query.sObject ?? '', text);
  const view = new ScopedView(viewer, object);
  const terms = new Terms(viewer, view, text, query.sObjectAlias);
  const { fields = [] } = query;
  const isCount = countsOnly(fields);
  const selected = isCount ? [] : readSelection(fields, { terms, text, object });

  text.clause('WHERE');
  const where =
    query.where &&
    compileConditions(query.where, {
      text,
      now,
      readTerm: (each) => unaggregated(terms.read(each)),
    });

  const groups = keysOf(query.groupBy, 'GROUP BY', text).map((each) =>
    unaggregated(terms.read(each)),
  );
  const isSummary = groups.length > 0 || selected.some(({ isAggregate }) => isAggregate);
  if (isCount && isSummary) throw text.clause('COUNT').invalid('With GROUP BY, write COUNT(Id).');
  const usable = (term: Term): Term => {
    if (!isSummary) return unaggregated(term);
    if (term.isAggregate || groups.some(({ key }) => key === term.key)) return term;
    throw term.place.invalid('This field must be in GROUP BY, or inside an aggregate.');
  };
  selected.forEach(usable);

  const havingPlace = text.clause('HAVING');
  if (query.having && !isSummary) throw havingPlace.invalid('HAVING needs GROUP BY.');
  const having =
    query.having &&
    compileConditions(query.having, { text, now, readTerm: (each) => usable(terms.read(each)) });

  const asked = keysOf(query.orderBy, 'ORDER BY', text).map((each) =>
    sortTerm(usable(terms.read(each)), each),
  );
  // So that both databases give one order, and OFFSET neither skips nor repeats a row.
  const tieBreakers = isSummary
    ? groups.flatMap((group) => [sortTerm(group), group.value])
    : [view.system(view.root, 'created_at'), view.system(view.root, 'id')];

  const groupBy = groups.map(({ value }) => value);
  const clauses = { where, groupBy, having, orderBy: [...asked, ...tieBreakers] };
  if (isCount) return { view, clauses };
  return {
    view,
    clauses,
    shape: isSummary ? aggregateShape(selected) : recordShape(view, selected),
  };
}
