import { ZipArchive } from 'archiver';
import { buffer } from 'node:stream/consumers';

const WORD = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';

/** A Word document with these paragraphs. */
export function docx(paragraphs: string[]): Promise<Buffer> {
  const body = paragraphs.map((text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`).join('');
  const archive = new ZipArchive();
  archive.append(`<w:document xmlns:w="${WORD}"><w:body>${body}</w:body></w:document>`, {
    name: 'word/document.xml',
  });
  void archive.finalize();
  return buffer(archive);
}
