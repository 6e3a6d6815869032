import { buffer } from 'node:stream/consumers';
import { memoize } from '../../platform/objects.js';
import { MEGABYTE } from '../../platform/units.js';
import type { Services } from '../../services.js';
import { extractPassages, MAX_TEXT_LENGTH, type Passage, type TextFormat } from './extract.js';
import { Extractor } from './extractor.js';

const MAX_DOCUMENT_BYTES = 50 * MEGABYTE;

/** Plain text up to this size takes less time to read than to hand to another process. */
const TRIFLING_BYTES = 16 * 1024;

const FORMATS: { format: TextFormat; types: RegExp; signature?: string }[] = [
  { format: 'pdf', types: /^application\/pdf$/, signature: '%PDF-' },
  { format: 'docx', types: /\.wordprocessingml\.(document|template)$/, signature: 'PK\x03\x04' },
  { format: 'plain', types: /^(text|message)\/|^application\/(.*\+)?(json|xml|sql|toml|x-sh)$/ },
];

export interface StoredVersion {
  id: string;
  name: string;
  content_type: string;
  size: number;
  blob_key: string;
}

const extractorOf = memoize(({ stopping }: Services) => new Extractor(stopping));

/** A version's text; none where it has no text that can be read within the limits. */
export async function readVersion(services: Services, version: StoredVersion): Promise<Passage[]> {
  const type = version.name.includes('.') ? version.content_type : 'text/plain';
  const { format, signature } = FORMATS.find(({ types }) => types.test(type)) ?? {};
  const size = format === 'plain' ? Math.min(version.size, 4 * MAX_TEXT_LENGTH) : version.size;
  if (!format || size === 0 || size > MAX_DOCUMENT_BYTES) return [];

  const bytes = await buffer(
    await services.blobs.read(version.blob_key, { start: 0, end: size - 1 }),
  );
  if (signature && !bytes.subarray(0, 1024).includes(signature)) return [];
  if (format === 'plain' && size <= TRIFLING_BYTES) return extractPassages(format, bytes);
  const { passages, problem } = await extractorOf(services).read({ format, bytes });
  if (problem) services.log.warn({ file: version.id, problem }, "A file's text was not indexed");
  return passages;
}
