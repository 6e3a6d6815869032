import { z } from 'zod';
import { publicUrl } from '../../http/public-url.js';
import { route } from '../../http/route.js';
import { sweepUnusedBlobs } from '../../platform/blobs/sweep.js';
import type { JobKind } from '../../platform/jobs/job.js';
import { now } from '../../platform/text.js';
import type { Feature, Services } from '../../services.js';
import { requireFile } from '../describe.js';
import { appendChunk, completeUpload } from './append.js';
import {
  byteCount,
  CHUNK_TYPE,
  requireChunk,
  requireTus,
  targetOf,
  TUS_VERSION,
  tusResponse,
} from './protocol.js';
import { createUpload, discardUpload, PART_FOLDER, requireUpload } from './uploads.js';

const params = z.object({ id: z.string() });

const routes = [
  route('OPTIONS /uploads', {
    summary: 'Learn which parts of tus the server speaks',
    effect: 'read',
    handle: () =>
      tusResponse(204, undefined, {
        'Tus-Version': TUS_VERSION,
        'Tus-Extension': 'creation,expiration,termination',
      }),
  }),

  route('POST /uploads', {
    summary: 'Begin a resumable upload (tus). Upload-Metadata names the file and its place',
    status: 201,
    async handle({ caller, context }, services) {
      requireTus(context);
      const size = byteCount(context, 'Upload-Length');
      const created = await createUpload(services, caller, targetOf(context), size);
      const upload = size === 0 ? await completeUpload(services, caller, created) : created;
      const Location = `${publicUrl(context, services.config)}/api/v1/uploads/${upload.id}`;
      return tusResponse(201, upload, { Location });
    },
  }),

  route('GET /uploads/{id}', {
    summary: 'Learn from Upload-Offset where an upload goes on. tus asks with HEAD',
    params,
    // It belongs to a write, so whoever views as the uploader has no business with it.
    effect: 'write',
    async handle({ caller, params }, { db }) {
      const upload = await requireUpload(db, caller, params.id);
      if (upload.file_id) await requireFile(db, caller, upload.file_id);
      return tusResponse(204, upload);
    },
  }),

  route('PATCH /uploads/{id}', {
    summary: "Send an upload's next chunk. The answer to the last has Fileward-File-Id",
    params,
    consumes: CHUNK_TYPE,
    async handle({ caller, params, context }, services) {
      requireTus(context);
      requireChunk(context);
      const offset = byteCount(context, 'Upload-Offset');
      const upload = await requireUpload(services.db, caller, params.id);
      return tusResponse(204, await appendChunk(context, services, caller, upload, offset));
    },
  }),

  route('DELETE /uploads/{id}', {
    summary: 'Cancel an upload',
    params,
    async handle({ caller, params }, services) {
      await discardUpload(services, (await requireUpload(services.db, caller, params.id)).id);
      return tusResponse(204);
    },
  }),
];

const sweep: JobKind<null, Services> = {
  name: 'uploads.sweep',
  everyMs: 60 * 60 * 1000,
  async run({ signal }, services) {
    const { db } = services;
    const expired = db.selectFrom('uploads').select('id').where('expires_at', '<=', now());
    for (const { id } of await expired.execute()) {
      signal.throwIfAborted();
      await discardUpload(services, id);
    }
    await sweepUnusedBlobs(services, PART_FOLDER, 'upload_parts', signal);
  },
};

export const resumableUploads: Feature = { routes, jobs: [sweep] };
