import { fileTypeFromBuffer } from 'file-type';
import { hasThumbnail } from './formats.js';

const THUMBNAIL_SIDE = 400;
const MAX_IMAGE_PIXELS = 64_000_000;
const TIME_LIMIT_SECONDS = 15;

/** A small upright WebP with no metadata; undefined for an image that is damaged or too large. */
export async function renderThumbnail(image: Buffer): Promise<Buffer | undefined> {
  // sharp chooses its decoder by the bytes, whatever the file is called.
  const found = await fileTypeFromBuffer(image).catch(() => undefined);
  if (!hasThumbnail(found?.mime.replace('apng', 'png'), image.length)) return undefined;
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  return sharp(image, { limitInputPixels: MAX_IMAGE_PIXELS, failOn: 'error', autoOrient: true })
    .resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, { fit: 'inside', withoutEnlargement: true })
    .timeout({ seconds: TIME_LIMIT_SECONDS })
    .webp()
    .toBuffer()
    .catch(() => undefined);
}
