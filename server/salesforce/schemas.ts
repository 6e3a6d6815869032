import { z } from 'zod';
import { USERS_PER_REQUEST } from '../../components/client/imports.js';
import { StorageMode } from '../files/schemas.js';
import { ExternalId } from '../platform/ids.js';

export const MAX_CSV_BYTES = 64 * 1024 * 1024;
export const MAX_DOCUMENTS_PER_REQUEST = 100;

export const Change = z.enum(['created', 'updated', 'unchanged']);
export type Change = z.infer<typeof Change>;

export const CsvQuery = z.object({
  name: z.string().max(255).default('The file').describe('What messages call the file.'),
  encoding: z.string().max(40).optional().describe('For text that is not Unicode or Windows-1252.'),
});
export type CsvQuery = z.infer<typeof CsvQuery>;

export const RolesPreview = z.object({
  baseVersion: z.number().describe('Send it with the deployment of these records.'),
  roles: z.array(
    z.object({
      change: Change,
      record: z.object({
        type: z.string(),
        name: z.string(),
        label: z.string(),
        fields: z.object({ parent: z.string().nullable(), externalId: z.string().nullable() }),
      }),
    }),
  ),
});
export type RolesPreview = z.infer<typeof RolesPreview>;

export const ImportedUser = z.object({
  id: ExternalId,
  name: z.string().min(1).max(255),
  role: z.string().nullable(),
  active: z.boolean(),
});
export type ImportedUser = z.infer<typeof ImportedUser>;

export const UsersImport = z.strictObject({
  users: z.array(ImportedUser).max(USERS_PER_REQUEST),
  dryRun: z.boolean().default(false),
});

export const UserChanges = z.object({ users: z.array(ImportedUser.extend({ change: Change })) });
export type UserChanges = z.infer<typeof UserChanges>;

export const ImportedVersion = z.strictObject({
  id: ExternalId,
  name: z.string(),
  size: z.number().int().min(0),
  createdBy: ExternalId.nullable(),
  createdAt: z.iso.datetime().nullable(),
});
export type ImportedVersion = z.infer<typeof ImportedVersion>;

export const ImportedDocument = z.strictObject({
  id: ExternalId,
  title: z.string(),
  description: z.string(),
  owner: ExternalId.nullable(),
  category: z.string().nullable(),
  privateOwner: ExternalId.nullable(),
  unmappedRestriction: z.string().nullable().describe('Why a restriction cannot be carried over.'),
  fault: z.string().nullable().describe('Why its bytes cannot be sent. Restrictions still apply.'),
  links: z.array(z.strictObject({ recordId: ExternalId, mode: StorageMode })),
  versions: z.array(ImportedVersion).min(1).describe('Oldest first.'),
});
export type ImportedDocument = z.infer<typeof ImportedDocument>;

export const FilesImport = z.strictObject({
  documents: z.array(ImportedDocument).max(MAX_DOCUMENTS_PER_REQUEST),
  dryRun: z.boolean().default(false),
});

export const DocumentPlan = z.object({
  id: z.string(),
  change: z.enum([...Change.options, 'refused']),
  reason: z.string().optional(),
  missingVersions: z.array(z.string()).describe('Send their bytes, in this order.'),
});
export type DocumentPlan = z.infer<typeof DocumentPlan>;

export const FilesPlan = z.object({ documents: z.array(DocumentPlan) });
export type FilesPlan = z.infer<typeof FilesPlan>;
