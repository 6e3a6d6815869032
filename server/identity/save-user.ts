import { isDeepStrictEqual } from 'node:util';
import { audit } from '../audit/log.js';
import { asFieldValue, EXPECTED_VALUE } from '../metadata/field-types.js';
import type { Metadata } from '../metadata/snapshot.js';
import { userFieldType } from '../metadata/types/user-field.js';
import type { Transaction } from '../platform/database/database.js';
import { refused, type ApiError } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { blankProfile, findUser, overlay, storeUser } from './directory.js';
import type { DirectoryUser, Profile, UserInput } from './schemas.js';
import { referencesOf, resolves, type Reference } from './user-references.js';

function unknownReference({ type, name, appRole }: Reference): ApiError {
  if (appRole !== undefined) {
    return refused(
      'unknown_app_role',
      `There is no App ${quote(name)} with the role ${quote(appRole)}.`,
    );
  }
  const code = type === 'PermissionSet' ? 'permission_set' : type.toLowerCase();
  return refused(`unknown_${code}`, `There is no ${type} ${quote(name)}.`);
}

/** A field that no `UserField` describes is kept as it is, since filters may still name it. */
function checkFields({ fields }: Profile, metadata: Metadata): void {
  for (const [name, given] of Object.entries(fields)) {
    const definition = metadata.get(userFieldType, name)?.fields;
    if (!definition) continue;
    const { type, values } = definition;
    for (const item of [given].flat().filter((item) => item !== null && item !== '')) {
      const value = asFieldValue(type, item);
      if (value === undefined) {
        throw refused('invalid_field', `The field ${name} must be ${EXPECTED_VALUE[type]}.`);
      }
      if (values.length > 0 && !values.includes(String(value))) {
        throw refused('invalid_field', `The field ${name} has no choice ${quote(String(value))}.`);
      }
    }
  }
}

/** Puts a user in the directory, replacing what was there, and audits what that grants. */
export async function saveUser(
  trx: Transaction,
  { authorId, metadata }: { authorId: string; metadata: Metadata },
  id: string,
  input: UserInput,
): Promise<DirectoryUser> {
  const profile = overlay(blankProfile(id), input);
  const missing = referencesOf(profile).find((reference) => !resolves(reference, metadata));
  if (missing) throw unknownReference(missing);
  checkFields(profile, metadata);

  const user: DirectoryUser = { id, ...profile, active: input.active ?? true, source: 'directory' };
  const before = (await findUser(trx, id)) ?? null;
  if (isDeepStrictEqual(before, user)) return user;
  await storeUser(trx, user);
  await audit(trx, authorId, { action: 'user.saved', details: { user: id, before, after: user } });
  return user;
}
