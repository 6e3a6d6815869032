import type { Context } from 'hono';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { requirePermission } from '../access/viewer.js';
import { withStoredBlob } from '../files/receive.js';
import { requestBytes } from '../http/body.js';
import { route } from '../http/route.js';
import { writeAs, type Caller } from '../identity/caller.js';
import type { MetadataRecord } from '../metadata/type.js';
import { roleType } from '../metadata/types/role.js';
import type { Transaction } from '../platform/database/database.js';
import { refused, tooLarge } from '../platform/errors.js';
import { ExternalId } from '../platform/ids.js';
import { MEGABYTE } from '../platform/units.js';
import { ReadError } from '../readers/read-error.js';
import { bytesSource, type Source } from '../readers/source.js';
import type { Services } from '../services.js';
import { readRoles, rolesByExternalId } from './data-export/roles.js';
import { readUsers } from './data-export/users.js';
import { announceDocuments, planDocuments } from './files/announce.js';
import { admitVersion, commitVersion } from './files/receive-version.js';
import { compareUsers, saveUsers } from './save-users.js';
import {
  CsvQuery,
  FilesImport,
  FilesPlan,
  MAX_CSV_BYTES,
  RolesPreview,
  UserChanges,
  UsersImport,
} from './schemas.js';

/** Gives `read` the request's body as a file, and the roles that are deployed. */
async function readUpload<Result>(
  { caller, context, query }: { caller: Caller; context: Context; query: CsvQuery },
  read: (source: Source, roles: readonly MetadataRecord[]) => Promise<Result>,
): Promise<Result> {
  requirePermission(caller, 'Administrator');
  const advice = `The file is larger than ${MAX_CSV_BYTES / MEGABYTE} MB. Import it with the command line.`;
  const limit = { bytes: MAX_CSV_BYTES, error: () => tooLarge('body_too_large', advice) };
  const source = bytesSource(query.name, await buffer(requestBytes(context, limit)));
  return read(source, caller.metadata.all(roleType)).catch((error: unknown) => {
    throw error instanceof ReadError ? refused('unreadable_file', error.message) : error;
  });
}

function writeAsAdministrator<Result>(
  services: Services,
  caller: Caller,
  work: (trx: Transaction, caller: Caller) => Promise<Result>,
): Promise<Result> {
  return writeAs(services, caller, (trx, caller) => {
    requirePermission(caller, 'Administrator');
    return work(trx, caller);
  });
}

export const importRoutes = [
  route('POST /imports/roles/preview', {
    summary: 'Turn a UserRole.csv into Role records, ready to deploy',
    query: CsvQuery,
    consumes: 'text/csv',
    response: RolesPreview,
    handle: async (input) => ({
      baseVersion: input.caller.metadata.version,
      roles: await readUpload(input, (source, roles) => readRoles(source, roles, input.query)),
    }),
  }),

  route('POST /imports/users/preview', {
    summary: 'Read a User.csv, and say what importing each user would change',
    query: CsvQuery,
    consumes: 'text/csv',
    response: UserChanges,
    handle: async (input, { db }) =>
      compareUsers(
        db,
        await readUpload(input, (source, roles) =>
          readUsers(source, rolesByExternalId(roles), input.query),
        ),
      ),
  }),

  route('POST /imports/users', {
    summary: 'Add users to the directory, or set their name, role and whether they are active',
    body: UsersImport,
    response: UserChanges,
    handle({ caller, body: { users, dryRun } }, services) {
      requirePermission(caller, 'Administrator');
      if (dryRun) return compareUsers(services.db, users);
      return writeAsAdministrator(services, caller, (trx, caller) => saveUsers(trx, caller, users));
    },
  }),

  route('POST /imports/files', {
    summary: 'Announce the documents of an export, and learn which versions to send',
    body: FilesImport,
    maxBodyBytes: 16 * MEGABYTE,
    response: FilesPlan,
    async handle({ caller, body: { documents, dryRun } }, services) {
      requirePermission(caller, 'Administrator');
      if (dryRun) return { documents: await planDocuments(services.db, caller, documents) };
      return {
        documents: await writeAsAdministrator(services, caller, (trx, caller) =>
          announceDocuments(trx, caller, documents),
        ),
      };
    },
  }),

  route('PUT /imports/files/{documentId}/versions/{versionId}', {
    summary: 'Send the bytes of an announced version',
    params: z.object({ documentId: ExternalId, versionId: ExternalId }),
    consumes: 'application/octet-stream',
    async handle({ caller, params, context }, services) {
      requirePermission(caller, 'Administrator');
      const limit = await admitVersion(services.db, params);
      await withStoredBlob(services.blobs, requestBytes(context, limit), async (blob) => {
        const isNew = await writeAsAdministrator(services, caller, (trx, caller) =>
          commitVersion(trx, caller, params, blob),
        );
        if (!isNew) await services.blobs.delete(blob.key);
      });
    },
  }),
];
