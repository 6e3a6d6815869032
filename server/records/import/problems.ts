import type { ReadError } from '../../readers/read-error.js';
import type { ImportProblem } from './schemas.js';

export const MAX_PROBLEMS = 100;

/** Ends an import, and rolls back the transaction that it is thrown in. */
export class ImportRefused extends Error {}

/** What is wrong with a file. Reading goes on after a problem, so that one run lists many. */
export class Problems {
  readonly #found: ImportProblem[] = [];

  get any(): boolean {
    return this.#found.length > 0;
  }

  add(row: number | null, column: string | null, problem: string): void {
    if (this.#found.length < MAX_PROBLEMS) this.#found.push({ row, column, problem });
  }

  addError({ place, problem }: ReadError): void {
    this.add(place.row ?? place.line ?? null, place.column?.toString() ?? null, problem);
  }

  stopIfAny(): void {
    if (this.any) throw new ImportRefused();
  }

  stopIfFull(): void {
    if (this.#found.length === MAX_PROBLEMS) throw new ImportRefused();
  }

  list(): ImportProblem[] {
    return [...this.#found].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  }
}
