import { sql, type RawBuilder } from 'kysely';
import { allOf, ALWAYS, type Predicate } from '../../platform/database/sql.js';
import { refused } from '../../platform/errors.js';
import { termsOf, wordsOf, type Word } from './words.js';

const MAX_QUERY_WORDS = 32;
const LAST_CHARACTER = '\u{10FFFF}';

/** One record's files are best checked one by one; for all files, the index leads. */
export type SearchScope = 'record' | 'everywhere';

/** Rows that carry the `file_id` of a match. */
type Hits = RawBuilder<unknown>;

function labelHits({ typed, folded }: Word): Hits[] {
  const unfolded = sql`changed.name || ' ' || changed.title || ' ' || changed.description`;
  return [
    sql`file_search as hit where instr(hit.labels, ${folded}) > 0`,
    // A file is found by its new name at once, before the indexer has folded it.
    sql`file_search as hit where hit.labels is null and exists (select 1 from files as changed
      where changed.id = hit.file_id and instr(lower_case(${unfolded}), lower_case(${typed})) > 0)`,
  ];
}

/** The longest term narrows the search, and the passages confirm a word that is more than that. */
function textHits({ folded }: Word): Hits[] {
  const [term] = [...termsOf(folded)].sort((a, b) => b.length - a.length);
  if (!term) return [];
  const isConfirmed =
    term === folded
      ? ALWAYS
      : sql`exists (select 1 from file_passages as passage
          where passage.file_id = hit.file_id and instr(passage.folded, ${folded}) > 0)`;
  return [
    sql`file_terms as hit
      where hit.term >= ${term} and hit.term < ${term + LAST_CHARACTER} and ${isConfirmed}`,
  ];
}

function matchesWord(word: Word, scope: SearchScope): Predicate {
  const ofThisFile = scope === 'record' ? sql`and hit.file_id = files.id` : sql``;
  const ids = sql.join(
    [...labelHits(word), ...textHits(word)].map(
      (hits) => sql`select hit.file_id from ${hits} ${ofThisFile}`,
    ),
    sql` union all `,
  );
  return scope === 'record' ? sql`exists (${ids})` : sql`files.id in (${ids})`;
}

export function checkQuery(query?: string): void {
  if (wordsOf(query).length <= MAX_QUERY_WORDS) return;
  throw refused('too_many_words', `A search takes at most ${MAX_QUERY_WORDS} words.`);
}

/** Whether a row of `files` has every word of the query. It narrows a query that is scoped. */
export function matchesSearch(query: string | undefined, scope: SearchScope): Predicate {
  checkQuery(query);
  return allOf(wordsOf(query).map((word) => matchesWord(word, scope)));
}
