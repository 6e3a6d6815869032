import { access, constants, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { requireFolder } from '../../metadata-files/folder.js';
import { ReadError } from '../../readers/read-error.js';
import { fileSource, type Source } from '../../readers/source.js';

/** An unpacked Data Export, whose names may be in any case. */
export class ExportFolder {
  private constructor(
    private readonly path: string,
    readonly names: string[],
  ) {}

  static async open(path: string): Promise<ExportFolder> {
    await requireFolder(path);
    return new ExportFolder(path, (await readdir(path)).sort());
  }

  optional(name: string): Source | undefined {
    return this.#spellingOf(name) ? fileSource(this.#pathOf(name)) : undefined;
  }

  required(name: string): Source {
    const source = this.optional(name);
    if (source) return source;
    throw new ReadError(
      { file: this.path },
      `${name} is missing. Unpack every ZIP archive of the export into this folder.`,
    );
  }

  /** The readable file with a version's bytes, under any of the forms of its id. */
  async bytesOf(...ids: string[]): Promise<{ path: string; size: number } | undefined> {
    const folder = this.#pathOf('ContentVersion');
    for (const id of new Set(ids)) {
      const path = join(folder, id);
      const info = await access(path, constants.R_OK).then(
        () => stat(path),
        () => undefined,
      );
      if (info?.isFile()) return { path, size: info.size };
    }
    return undefined;
  }

  #spellingOf(name: string): string | undefined {
    return this.names.find((entry) => entry.toLowerCase() === name.toLowerCase());
  }

  #pathOf(name: string): string {
    return join(this.path, this.#spellingOf(name) ?? name);
  }
}
