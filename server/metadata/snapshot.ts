import { groupBy } from '../platform/objects.js';
import { compareText, foldCase } from '../platform/text.js';
import { keyOf, type MetadataKey, type MetadataRecord, type MetadataType } from './type.js';

export type Stage = 'production' | 'staging';

/** Files point at a category by id, so renaming one rewrites no file. */
export interface Category {
  id: number;
  key: string;
  name: string;
}

export function categoryKey(name: string): string {
  return foldCase(name.trim());
}

/** All metadata at one version. It never changes, so anything derived from it can be memoized. */
export class Metadata {
  /** Ordered by type and name. */
  readonly records: readonly MetadataRecord[];
  readonly #byKey: ReadonlyMap<string, MetadataRecord>;
  readonly #byType: ReadonlyMap<string, MetadataRecord[]>;
  readonly #categoriesById: ReadonlyMap<number, Category>;
  readonly #categoriesByKey: ReadonlyMap<string, Category>;

  constructor(
    readonly version: number,
    records: Iterable<MetadataRecord>,
    readonly categories: readonly Category[],
  ) {
    this.records = [...records].sort((a, b) => compareText(keyOf(a), keyOf(b)));
    this.#byKey = new Map(this.records.map((record) => [keyOf(record), record]));
    this.#byType = groupBy(this.records, (record) => record.type);
    this.#categoriesById = new Map(categories.map((category) => [category.id, category]));
    this.#categoriesByKey = new Map(categories.map((category) => [category.key, category]));
  }

  all<Fields>(type: MetadataType<Fields>): readonly MetadataRecord<Fields>[] {
    return (this.#byType.get(type.name) ?? []) as MetadataRecord<Fields>[];
  }

  get<Fields>(type: MetadataType<Fields>, name: string): MetadataRecord<Fields> | undefined {
    return this.find({ type: type.name, name }) as MetadataRecord<Fields> | undefined;
  }

  find(key: MetadataKey): MetadataRecord | undefined {
    return this.#byKey.get(keyOf(key));
  }

  categoryById(id: number): Category | undefined {
    return this.#categoriesById.get(id);
  }

  categoryByName(name: string): Category | undefined {
    return this.#categoriesByKey.get(categoryKey(name));
  }

  /** The records as they would be with these put in, or removed where `record` is null. */
  recordsWith(edits: Iterable<MetadataKey & { record: MetadataRecord | null }>): MetadataRecord[] {
    const records = new Map(this.#byKey);
    for (const edit of edits) {
      if (edit.record) records.set(keyOf(edit), edit.record);
      else records.delete(keyOf(edit));
    }
    return [...records.values()];
  }
}
