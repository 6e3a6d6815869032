import { randomBytes } from 'node:crypto';
import { requireChange } from '../../access/file-actions.js';
import { revocableLinks, standingLinks } from '../../access/public-links.js';
import { audit } from '../../audit/log.js';
import { writeAs, type Caller } from '../../identity/caller.js';
import { orgSettings } from '../../metadata/types/settings.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { conflict, forbidden, notFound, refused } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { now } from '../../platform/text.js';
import type { Services } from '../../services.js';
import { requireFile } from '../describe.js';
import { hashSecret, openLink } from './open.js';
import { hashPassword } from './password.js';
import type { LinkOptions, NewPublicLink, PublicLink } from './schemas.js';

const MAX_LINKS_PER_FILE = 100;

const SEALED_FOR = 'public link';
const A_CENTURY_IN_SECONDS = 100 * 365 * 24 * 60 * 60;

function landingUrl(serverUrl: string, secret: string): string {
  return `${serverUrl}/api/v1/shared/${secret}`;
}

function expiryOf({ expiresAt }: LinkOptions): string | null {
  if (!expiresAt) return null;
  const expiry = new Date(expiresAt).toISOString();
  // Stored times are compared as text, which also refuses a year of more than four digits.
  if (expiry > now()) return expiry;
  throw refused('invalid_expiry', 'expiresAt must lie in the future.');
}

async function admitLink(db: Database, caller: Caller, fileId: string): Promise<void> {
  requireChange(caller, await requireFile(db, caller, fileId), 'publicLink');
  if (!orgSettings(caller.metadata).publicLinks) {
    throw forbidden('public_links_off', 'Public links are turned off in the settings.');
  }
  const links = await standingLinks(db, caller)
    .select('public_links.id')
    .where('files.id', '=', fileId)
    .execute();
  if (links.length >= MAX_LINKS_PER_FILE) {
    const message = `A file can have ${MAX_LINKS_PER_FILE} public links. Revoke one first.`;
    throw conflict('too_many_links', message);
  }
}

export async function createLink(
  services: Services,
  caller: Caller,
  fileId: string,
  options: LinkOptions,
  serverUrl: string,
): Promise<NewPublicLink> {
  await admitLink(services.db, caller, fileId);
  const secret = randomBytes(24).toString('base64url');
  const link = {
    id: newId(),
    createdAt: now(),
    expiresAt: expiryOf(options),
    hasPassword: Boolean(options.password),
  };
  const secrets = {
    secret_hash: hashSecret(secret),
    sealed_secret: await services.tokens.sealer.seal(SEALED_FOR, secret, A_CENTURY_IN_SECONDS),
    password_hash: options.password ? await hashPassword(options.password) : null,
  };
  await writeAs(services, caller, async (trx, caller) => {
    await admitLink(trx, caller, fileId);
    await trx
      .insertInto('public_links')
      .values({
        ...secrets,
        id: link.id,
        file_id: fileId,
        epoch: trx.selectFrom('files').select('restriction_epoch').where('id', '=', fileId),
        created_by: caller.user.id,
        grants: JSON.stringify([...caller.grants]),
        app: caller.app,
        created_at: link.createdAt,
        expires_at: link.expiresAt,
        guesses: 0,
        guesses_until: 0,
      })
      .execute();
    if (!(await openLink(trx, caller.metadata, secret))) {
      throw conflict(
        'link_would_not_work',
        "A public link follows its creator's directory entry, and yours does not reach this file.",
      );
    }
    const details = { link: link.id, expiresAt: link.expiresAt, hasPassword: link.hasPassword };
    await audit(trx, caller.actorId, { action: 'file.publicLinkCreated', fileId, details });
  });
  const url = landingUrl(serverUrl, secret);
  return { ...link, url, downloadUrl: `${url}/content` };
}

export async function listLinks(
  { db, tokens }: Services,
  caller: Caller,
  fileId: string,
  serverUrl: string,
): Promise<PublicLink[]> {
  requireChange(caller, await requireFile(db, caller, fileId), 'publicLink');
  const rows = await standingLinks(db, caller)
    .selectAll('public_links')
    .where('files.id', '=', fileId)
    .orderBy('public_links.id', 'desc')
    .execute();
  const described = rows.map(async (row) => {
    // Another's URL would go on working for the caller after they had lost sight of the file.
    const isOwn = row.created_by === caller.actorId;
    const secret = isOwn && (await tokens.sealer.unseal<string>(SEALED_FOR, row.sealed_secret));
    return {
      id: row.id,
      createdAt: row.created_at,
      expiresAt: row.expires_at,
      hasPassword: row.password_hash !== null,
      url: secret ? landingUrl(serverUrl, secret) : null,
    };
  });
  return Promise.all(described);
}

export async function revokeLink(trx: Transaction, caller: Caller, id: string): Promise<void> {
  const link = await revocableLinks(trx, caller)
    .select('file_id')
    .where('id', '=', id)
    .executeTakeFirst();
  if (!link) throw notFound('link');
  await trx.deleteFrom('public_links').where('id', '=', id).execute();
  await audit(trx, caller.actorId, {
    action: 'file.publicLinkRevoked',
    fileId: link.file_id,
    details: { link: id },
  });
}
