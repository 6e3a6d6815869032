import { createHash } from 'node:crypto';
import { workingLinks } from '../../access/public-links.js';
import { createViewer } from '../../access/viewer.js';
import { findUser } from '../../identity/directory.js';
import type { Metadata } from '../../metadata/snapshot.js';
import type { Database } from '../../platform/database/database.js';
import { requireVersion, type FileVersion } from '../content.js';

export interface OpenLink {
  id: string;
  createdBy: string;
  expiresAt: string | null;
  passwordHash: string | null;
  content: FileVersion;
}

export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** The link and its file's current version. Undefined alike for a dead link and an unknown one. */
export async function openLink(
  db: Database,
  metadata: Metadata,
  secret: string,
): Promise<OpenLink | undefined> {
  const made = await db
    .selectFrom('public_links')
    .select(['id', 'file_id', 'created_by', 'grants', 'app'])
    .where('secret_hash', '=', hashSecret(secret))
    .executeTakeFirst();
  const user = made && (await findUser(db, made.created_by));
  if (!made || !user) return undefined;
  const creator = createViewer(user, metadata, {
    grants: new Map(JSON.parse(made.grants)),
    app: made.app ?? undefined,
  });
  const link = await workingLinks(db, creator)
    .select(['expires_at as expiresAt', 'password_hash as passwordHash'])
    .where('public_links.id', '=', made.id)
    .executeTakeFirst();
  if (!link) return undefined;
  const content = await requireVersion(db, creator, made.file_id);
  return { ...link, id: made.id, createdBy: user.id, content };
}
