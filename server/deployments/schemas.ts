import { z } from 'zod';
import { NextCursor } from '../platform/paging.js';

export const MAX_DEPLOYMENT_RECORDS = 20_000;
export const MAX_DEPLOYMENT_BYTES = 16 * 1024 * 1024;
export const MAX_LISTED_PROBLEMS = 1000;

const Fields = z.record(z.string(), z.unknown());
const Key = z.object({ type: z.string(), name: z.string() });
const Stage = z.enum(['production', 'staging']);

export const StoredRecord = Key.extend({ label: z.string(), fields: Fields }).meta({
  id: 'MetadataRecord',
});

/** Only its shape: names and values are judged by the deployment, which lists the problems. */
export const SubmittedRecord = Key.extend({
  label: z.string().optional(),
  fields: Fields.optional(),
});
export type SubmittedRecord = z.infer<typeof SubmittedRecord>;

export const Confirmations = z
  .array(z.string().max(80))
  .max(20)
  .optional()
  .describe('The losses that the author accepts, such as `clearRecordVisibility`.');

export const DeploymentRequest = z
  .strictObject({
    records: z.array(SubmittedRecord).max(MAX_DEPLOYMENT_RECORDS),
    delete: z.array(Key).max(MAX_DEPLOYMENT_RECORDS).optional(),
    checkOnly: z.boolean().optional().describe('Validate, and change nothing.'),
    baseVersion: z.int().min(0).optional().describe('Fail if the metadata is no longer at it.'),
    confirm: Confirmations,
    stage: Stage.optional().describe('`staging` writes drafts. Defaults to the request’s stage.'),
  })
  .meta({ id: 'DeploymentRequest' });
export type DeploymentRequest = z.infer<typeof DeploymentRequest>;

export const Failure = Key.extend({
  problem: z.string(),
  code: z.enum(['stale_version', 'changed_since', 'needs_confirmation']).optional(),
  confirm: z.string().optional().describe('The word to send in `confirm`.'),
}).meta({ id: 'Failure' });
export type Failure = z.infer<typeof Failure>;

export const Change = Key.extend({
  before: StoredRecord.nullable(),
  after: StoredRecord.nullable(),
}).meta({ id: 'Change' });
export type Change = z.infer<typeof Change>;

export const Deployment = z
  .object({
    id: z.string(),
    kind: z.enum(['deploy', 'rollback', 'publish']),
    status: z.enum(['Pending', 'InProgress', 'Succeeded', 'Failed', 'Canceled']),
    done: z.boolean(),
    success: z.boolean(),
    failures: z.array(Failure),
    changes: z.array(Change).describe('What it changed, or would have.'),
    checkOnly: z.boolean(),
    stage: Stage,
    authorId: z.string(),
    authorName: z.string().nullable(),
    createdAt: z.string(),
    finishedAt: z.string().nullable(),
    version: z.number().nullable().describe('The metadata version after it succeeded.'),
    rollbackOf: z.string().nullable(),
  })
  .meta({ id: 'Deployment' });
export type Deployment = z.infer<typeof Deployment>;

export const DeploymentList = z.object({
  deployments: z.array(Deployment),
  nextCursor: NextCursor,
});
export type DeploymentList = z.infer<typeof DeploymentList>;

export const MetadataList = z.object({
  version: z.number(),
  records: z.array(StoredRecord),
  withheld: z.array(Key).describe('Pages with hidden parts, which can be read only in staging.'),
});
export type MetadataList = z.infer<typeof MetadataList>;

export const CategoryInfo = z.object({
  name: z.string(),
  description: z.string(),
  active: z.boolean().describe('Whether an active rule names it, so that it can be assigned.'),
  files: z.number().describe('Outside the trash.'),
});
export type CategoryInfo = z.infer<typeof CategoryInfo>;

export const CategoryList = z.object({ categories: z.array(CategoryInfo) });
export type CategoryList = z.infer<typeof CategoryList>;
