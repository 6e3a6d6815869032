import type { FileInfo } from '../../client/files.js';

/** Some files, or every file of the list but some, so that selecting all needs no loading. */
export class Selection {
  /** Whether {@link marked} holds the files that are left out. */
  isInverted = false;
  readonly marked = new Map<string, FileInfo>();
  private anchorId?: string;

  constructor(private readonly onChange: () => void) {}

  has(file: FileInfo): boolean {
    return this.marked.has(file.id) !== this.isInverted;
  }

  count(total: number): number {
    return this.isInverted ? Math.max(0, total - this.marked.size) : this.marked.size;
  }

  /** Given the files around it, also sets those between this one and the one toggled before. */
  toggle(file: FileInfo, around: readonly FileInfo[] = []): void {
    const marks = !this.marked.has(file.id);
    const ends = [this.anchorId, file.id].map((end) => around.findIndex(({ id }) => id === end));
    const range = ends.includes(-1)
      ? [file]
      : around.slice(Math.min(...ends), Math.max(...ends) + 1);
    for (const member of range) {
      if (marks) this.marked.set(member.id, member);
      else this.marked.delete(member.id);
    }
    this.anchorId = file.id;
    this.onChange();
  }

  setAll(selected: boolean): void {
    this.isInverted = selected;
    this.marked.clear();
    this.anchorId = undefined;
    this.onChange();
  }

  /** Forgets the marked files that were in `before` and are missing from `after`. */
  dropMissing(before: readonly FileInfo[], after: readonly FileInfo[]): void {
    // An exception stays one: a file that comes back must not join a deletion unnoticed.
    if (this.isInverted) return;
    const present = new Set(after.map(({ id }) => id));
    for (const { id } of before) if (!present.has(id)) this.marked.delete(id);
  }
}
