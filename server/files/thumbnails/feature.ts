import { z } from 'zod';
import { route } from '../../http/route.js';
import { sweepUnusedBlobs } from '../../platform/blobs/sweep.js';
import { ApiError } from '../../platform/errors.js';
import type { JobKind } from '../../platform/jobs/job.js';
import type { Feature, Services } from '../../services.js';
import { requireVersion } from '../content.js';
import { THUMBNAIL_FOLDER, thumbnailOf } from './cache.js';
import { hasThumbnail } from './formats.js';

const noThumbnail = (): ApiError => new ApiError(404, 'no_thumbnail', 'The file has no thumbnail.');

const thumbnailRoute = route('GET /files/{id}/thumbnail', {
  summary: 'Get a small picture of an image',
  params: z.object({ id: z.string() }),
  produces: 'image/webp',
  async handle({ caller, params, context }, services) {
    const source = await requireVersion(services.db, caller, params.id);
    if (!hasThumbnail(source.content_type, source.size)) throw noThumbnail();
    // A browser may keep the picture, but must ask each time whether it may still show it.
    const headers = { ETag: `"thumbnail-${source.sha256}"`, 'Cache-Control': 'private, no-cache' };
    if (context.req.header('If-None-Match')?.includes(headers.ETag)) {
      return new Response(null, { status: 304, headers });
    }
    const thumbnail = await thumbnailOf(services, source);
    if (!thumbnail) throw noThumbnail();
    return new Response(new Uint8Array(thumbnail), {
      headers: { ...headers, 'Content-Type': 'image/webp' },
    });
  },
});

const sweep: JobKind<null, Services> = {
  name: 'thumbnails.sweep',
  everyMs: 24 * 60 * 60 * 1000,
  run: ({ signal }, services) => sweepUnusedBlobs(services, THUMBNAIL_FOLDER, 'thumbnails', signal),
};

export const thumbnails: Feature = { routes: [thumbnailRoute], jobs: [sweep] };
