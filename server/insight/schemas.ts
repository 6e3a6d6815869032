import { z } from 'zod';
import { GATE_NAMES } from '../access/explain.js';
import { Change, DeploymentRequest, Failure } from '../deployments/schemas.js';
import { ExternalId } from '../platform/ids.js';

const assumesHostGrants = z
  .literal(true)
  .describe('Fileward cannot know whom a host would grant, so it assumes that everyone is.');

export const ImpactRequest = DeploymentRequest.partial()
  .extend({ rollbackOf: z.string().optional().describe('Preview this rollback instead.') })
  .refine(
    ({ records, rollbackOf }) => (records === undefined) !== (rollbackOf === undefined),
    'Send either records or rollbackOf.',
  );
export type ImpactRequest = z.infer<typeof ImpactRequest>;

const Counts = z.object({
  filesGained: z.number(),
  filesLost: z.number(),
  recordsGained: z.number(),
  recordsLost: z.number(),
});

const Person = z.object({ id: z.string(), name: z.string(), role: z.string().nullable() });

export const Impact = z
  .object({
    users: z
      .array(Counts.extend({ ...Person.shape, name: z.string().optional() }))
      .describe('Those with a change, greatest gain first. Only an Administrator gets names.'),
    roles: z
      .array(Counts.extend({ role: z.string().nullable(), users: z.number() }))
      .describe('For each role, the most that any one of its users gains or loses.'),
    failures: z.array(Failure).describe('What would make the deployment fail.'),
    changes: z.array(Change),
    assumesHostGrants,
  })
  .meta({ id: 'Impact' });
export type Impact = z.infer<typeof Impact>;

export const SubjectQuery = z.object({
  file: z.string().optional(),
  record: ExternalId.optional(),
});
export type SubjectQuery = z.infer<typeof SubjectQuery>;

export const Explanation = z.object({
  visible: z.boolean(),
  gates: z.array(
    z.object({
      gate: z.number().describe('1 to 6.'),
      name: z.enum(GATE_NAMES),
      passed: z.boolean(),
      reason: z.string(),
      rules: z.array(z.object({ type: z.string(), name: z.string() })),
    }),
  ),
  assumesHostGrants,
});
export type Explanation = z.infer<typeof Explanation>;

export const Viewers = z.object({
  users: z.array(Person).describe('The first 1,000, by name.'),
  total: z.number(),
  assumesHostGrants,
});
export type Viewers = z.infer<typeof Viewers>;

export const AccessReview = z.object({
  roles: z.array(z.object({ name: z.string(), label: z.string() })),
  categories: z.array(
    z.object({
      name: z.string(),
      active: z.boolean(),
      files: z.number(),
      roles: z.array(z.string()).describe('Those that may see it.'),
    }),
  ),
  warnings: z.array(
    z.object({
      kind: z.enum(['category_unseen', 'inactive_rule', 'unreachable_records']),
      subject: z.string().describe('A category, or an object.'),
      count: z.number().describe('Its files, or its records.'),
    }),
  ),
});
export type AccessReview = z.infer<typeof AccessReview>;
