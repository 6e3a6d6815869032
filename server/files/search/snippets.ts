import { sql } from 'kysely';
import type { Database } from '../../platform/database/database.js';
import { anyOf } from '../../platform/database/sql.js';
import { fold, wordsOf, type Word } from './words.js';

const LEAD = 40;
const LENGTH = 160;

/** Folding changes a text's length, so a place in the folded text is found again by bisection. */
function unfoldedIndex(letters: string[], foldedIndex: number): number {
  let [low, high] = [0, letters.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fold(letters.slice(0, middle).join('')).length <= foldedIndex) low = middle;
    else high = middle;
  }
  return low;
}

function excerpt(passage: { text: string; folded: string }, words: Word[]): string {
  const places = words.map(({ folded }) => passage.folded.indexOf(folded));
  const letters = [...passage.text];
  const match = unfoldedIndex(letters, Math.min(...places.filter((place) => place >= 0)));
  const lead = letters.slice(Math.max(0, match - LEAD), match).join('');
  const rest = letters.slice(match, match + LENGTH).join('');
  return (
    (match > LEAD ? `…${lead.replace(/^\S* /, '')}` : lead) +
    (match + LENGTH < letters.length ? `${rest.replace(/ \S{0,20}$/, '')}…` : rest)
  );
}

/** Adds to files, which a scoped query has found, the place where their text matches. */
export async function withSnippets<File extends { id: string }>(
  db: Database,
  files: File[],
  query: string | undefined,
): Promise<(File & { snippet?: string })[]> {
  const words = wordsOf(query);
  if (words.length === 0 || files.length === 0) return files;
  const holdsWord = anyOf(words.map(({ folded }) => sql`instr(earliest.folded, ${folded}) > 0`));
  const ids = files.map(({ id }) => id);
  const passages = await db
    .selectFrom('file_search')
    .innerJoin('file_passages', (join) =>
      join.onRef('file_passages.file_id', '=', 'file_search.file_id').on(
        sql<boolean>`file_passages.position = (select position from file_passages as earliest
          where earliest.file_id = file_search.file_id and ${holdsWord} order by position limit 1)`,
      ),
    )
    .select(['file_search.file_id', 'text', 'folded'])
    .where('file_search.file_id', 'in', ids)
    .execute();
  return files.map((file) => {
    const passage = passages.find(({ file_id }) => file_id === file.id);
    return passage ? { ...file, snippet: excerpt(passage, words) } : file;
  });
}
