import { MEGABYTE } from '../../platform/units.js';

const MAX_IMAGE_BYTES = 50 * MEGABYTE;

/** SVG is left out: it is a program, and can name other files. */
const IMAGE_TYPE = /^image\/(jpeg|png|gif|webp|avif|tiff)$/;

/** Whether a thumbnail is worth asking for. A damaged image still has none. */
export function hasThumbnail(contentType: string | undefined, size: number): boolean {
  return IMAGE_TYPE.test(contentType ?? '') && size > 0 && size <= MAX_IMAGE_BYTES;
}
