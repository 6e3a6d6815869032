/** What operating systems leave in folders, and nobody means to upload. */
const CLUTTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

type Dropped = File | FileSystemEntry | null;

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children.filter(({ name }) => !CLUTTER.test(name));
    children.push(...batch);
  }
}

async function filesOf(item: Dropped): Promise<File | File[]> {
  if (item === null || item instanceof File) return item ?? [];
  if (item.isDirectory) return filesIn(await childrenOf(item as FileSystemDirectoryEntry));
  return new Promise((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
}

/** The dropped files, and every file inside the dropped folders. */
export async function filesIn(dropped: Dropped[]): Promise<File[]> {
  return (await Promise.all(dropped.map(filesOf))).flat();
}
