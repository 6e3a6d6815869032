import { z } from 'zod';
import type { Subject } from '../access/census.js';
import { explainFile, explainRecord } from '../access/explain.js';
import { requireMetadataReader } from '../access/metadata.js';
import { ASSUMED_GRANTS, createViewer, has, requirePermission } from '../access/viewer.js';
import { MAX_DEPLOYMENT_BYTES } from '../deployments/schemas.js';
import { sendCsv } from '../http/csv.js';
import { route } from '../http/route.js';
import { findUser } from '../identity/directory.js';
import { malformed, notFound } from '../platform/errors.js';
import { ExternalId } from '../platform/ids.js';
import { previewImpact } from './impact.js';
import { reviewAccess } from './review.js';
import {
  AccessReview,
  Explanation,
  Impact,
  ImpactRequest,
  SubjectQuery,
  Viewers,
} from './schemas.js';
import { whoCanSee } from './viewers.js';

function subjectOf({ file, record }: SubjectQuery): Subject {
  if (file && !record) return { file };
  if (record && !file) return { record };
  throw malformed('invalid_request', 'Name exactly one of file and record.');
}

/** These describe production, even when asked from staging. */
export const insightRoutes = [
  route('POST /access/impact', {
    summary: 'Count who would gain and lose access through a deployment or a rollback',
    body: ImpactRequest,
    maxBodyBytes: MAX_DEPLOYMENT_BYTES,
    response: Impact,
    effect: 'read',
    handle: ({ caller, body }, services) => previewImpact(services, caller, body),
  }),

  route('GET /access/explain', {
    summary: 'Say why a user can or cannot see a file or a record',
    query: SubjectQuery.extend({
      user: ExternalId,
      app: z.string().optional().describe("The user's current app. By default their first."),
    }),
    response: Explanation,
    async handle({ caller, query }, { db, metadata }) {
      requirePermission(caller, 'Administrator');
      const subject = subjectOf(query);
      const user = await findUser(db, query.user);
      if (!user) throw notFound('user');
      const context = { grants: ASSUMED_GRANTS, app: query.app || undefined };
      const viewer = createViewer(user, await metadata.current(db), context);
      const gates = await ('file' in subject
        ? explainFile(db, viewer, subject.file)
        : explainRecord(db, viewer, subject.record));
      return {
        visible: gates.every(({ passed }) => passed),
        gates,
        assumesHostGrants: true as const,
      };
    },
  }),

  route('GET /access/viewers', {
    summary: 'List who can see a file or a record',
    query: SubjectQuery,
    response: Viewers,
    async handle({ caller, query }, { db, metadata }) {
      requirePermission(caller, 'Administrator');
      return whoCanSee(db, await metadata.current(db), subjectOf(query));
    },
  }),

  route('GET /access/review', {
    summary: 'Which roles see which categories, with warnings',
    response: AccessReview,
    async handle({ caller }, { db, metadata }) {
      requireMetadataReader(caller, 'VisibilityRule');
      const withRecords = has(caller, 'Administrator');
      return reviewAccess(db, await metadata.current(db), { withRecords });
    },
  }),

  route('GET /access/review.csv', {
    summary: 'Export which roles see which categories',
    produces: 'text/csv',
    async handle({ caller, context }, { db }) {
      requireMetadataReader(caller, 'VisibilityRule');
      const { roles, categories } = await reviewAccess(db, caller.metadata, { withRecords: false });
      const permitted = categories.map((category) => new Set(category.roles));
      const header = ['Role', 'Label', ...categories.map(({ name }) => name)];
      const rows = roles.map(({ name, label }) => [
        name,
        label,
        ...permitted.map((names) => (names.has(name) ? 'visible' : 'hidden')),
      ]);
      return sendCsv(context, 'access-review.csv', header, [rows]);
    },
  }),
];
