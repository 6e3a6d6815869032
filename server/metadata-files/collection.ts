import { keyOf, type MetadataKey, type MetadataRecord } from '../metadata/type.js';
import { ReadError } from '../readers/read-error.js';

/** A record as a file gives it. The server fills in what is left out. */
export type FileRecord = Omit<MetadataRecord, 'label'> & { label?: string };

/** What reading a folder yields: its records, where each came from, and all that is wrong with it. */
export class Collection {
  readonly problems: ReadError[] = [];
  readonly warnings: string[] = [];
  /** How many components of each type Fileward has no use for. */
  readonly skipped = new Map<string, number>();
  readonly #entries = new Map<string, { record: FileRecord; file: string }>();

  get records(): FileRecord[] {
    return Array.from(this.#entries.values(), ({ record }) => record);
  }

  fileOf(key: MetadataKey): string | undefined {
    return this.#entries.get(keyOf(key))?.file;
  }

  add(record: FileRecord, file: string): void {
    const other = this.fileOf(record);
    if (other) throw new ReadError({ file }, `${keyOf(record)} is also defined in ${other}.`);
    this.#entries.set(keyOf(record), { record, file });
  }

  skip(type: string): void {
    this.skipped.set(type, (this.skipped.get(type) ?? 0) + 1);
  }

  warn(file: string, warning: string): void {
    this.warnings.push(`${file}: ${warning}`);
  }

  /** Notes a fault in one file and carries on, so that one run lists them all. */
  async attempt(read: () => Promise<void>): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      this.problems.push(error);
    }
  }
}
