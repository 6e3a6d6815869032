import { path, type ApiClient } from '../../components/client/client.js';
import type { FileInfo, UploadQuery } from '../files/schemas.js';

/** A one-page PDF with a heading and lines of ASCII text. */
export function pdf(heading: string, lines: string[]): Uint8Array<ArrayBuffer> {
  const literal = (text: string): string => `(${text.replace(/[\\()]/g, '\\$&')})`;
  const content = [
    `BT /F1 20 Tf 64 770 Td ${literal(heading)} Tj /F1 11 Tf 18 TL 0 -18 Td`,
    ...lines.map((line) => `${literal(line)} '`),
    'ET',
  ].join('\n');
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  ];
  let body = '%PDF-1.4\n';
  let offsets = '0000000000 65535 f \n';
  for (const [index, object] of objects.entries()) {
    offsets += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const size = objects.length + 1;
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return new TextEncoder().encode(`${body}xref\n0 ${size}\n${offsets}${trailer}`);
}

export async function png(svg: string): Promise<Uint8Array<ArrayBuffer>> {
  const { default: sharp } = await import('sharp');
  return new Uint8Array(await sharp(Buffer.from(svg)).png().toBuffer());
}

export function upload(
  client: ApiClient,
  recordId: string,
  query: Partial<UploadQuery>,
  body: string | Uint8Array<ArrayBuffer>,
): Promise<FileInfo> {
  return client.post(path`/records/${recordId}/files`, { query, body });
}
