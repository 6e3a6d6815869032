import { sql, type RawBuilder } from 'kysely';
import { ALWAYS, isOneOf, NEVER, type Predicate } from '../platform/database/sql.js';
import { isReadOnly } from './stages.js';
import { isAdmitted, type Grant, type Viewer } from './viewer.js';

/** Gate 2 for an id that is not held. A grant on the id itself wins over `*`. */
export function hostGrantOn(viewer: Viewer, recordId: string): Grant | undefined {
  return isAdmitted(viewer) ? (viewer.grants.get(recordId) ?? viewer.grants.get('*')) : undefined;
}

/** `hostGrantOn` for a column of ids. */
export function isGranted(viewer: Viewer, recordId: RawBuilder<string>, level: Grant): Predicate {
  if (!isAdmitted(viewer) || (level === 'edit' && isReadOnly(viewer))) return NEVER;
  const suffices = (id: string): boolean => {
    const grant = hostGrantOn(viewer, id);
    return grant === 'edit' || grant === level;
  };
  const byDefault = suffices('*');
  const exceptions = [...viewer.grants.keys()].filter((id) => suffices(id) !== byDefault);
  if (!byDefault) return isOneOf(recordId, exceptions);
  return exceptions.length > 0 ? sql`not (${isOneOf(recordId, exceptions)})` : ALWAYS;
}
