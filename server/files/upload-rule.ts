import { sql } from 'kysely';
import { z } from 'zod';
import { reachesRecord } from '../access/files.js';
import type { ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { defineType } from '../metadata/type.js';
import { orgSettings, UploadLimits } from '../metadata/types/settings.js';
import type { Database } from '../platform/database/database.js';

const UploadRuleFields = UploadLimits.extend({
  active: z.boolean().default(true),
  roles: z.array(z.string()).default([]).describe('The roles that it binds. Empty binds everyone.'),
  objects: z
    .array(z.string())
    .default([])
    .describe('The objects on whose records it holds. Empty holds on every record.'),
});
export type UploadRuleFields = z.infer<typeof UploadRuleFields>;

export const uploadRuleType = defineType({
  name: 'UploadRule',
  fields: UploadRuleFields,
  references: { roles: 'Role', objects: 'Object' },
});

function rulesBinding({ metadata, user: { role } }: Viewer): UploadRuleFields[] {
  return metadata
    .all(uploadRuleType)
    .map(({ fields }) => fields)
    .filter(({ active }) => active)
    .filter(({ roles }) => roles.length === 0 || (role !== null && roles.includes(role)));
}

function generalLimits(viewer: Viewer): UploadLimits[] {
  const everywhere = rulesBinding(viewer).filter(({ objects }) => objects.length === 0);
  return [orgSettings(viewer.metadata), ...everywhere];
}

function limitsOfObjects(viewer: Viewer, names: readonly string[]): UploadLimits[] {
  return rulesBinding(viewer).filter(({ objects }) => names.some((name) => objects.includes(name)));
}

/** What a record asks of its files beyond what holds everywhere. */
export function limitsOfObject(viewer: Viewer, { held }: ReachedRecord): UploadLimits[] {
  return held ? limitsOfObjects(viewer, [held.object.name]) : [];
}

/** The limits on an upload. A file must meet every one. */
export function limitsOnRecord(viewer: Viewer, record: ReachedRecord): UploadLimits[] {
  return [...generalLimits(viewer), ...limitsOfObject(viewer, record)];
}

/** The limits on a new version or name. A hidden record sets none, or a refusal would reveal it. */
export async function limitsOnFile(
  db: Database,
  viewer: Viewer,
  fileId: string,
): Promise<UploadLimits[]> {
  const records = await db
    .selectFrom('links')
    .innerJoin('records', 'records.id', 'links.record_id')
    .select('records.object')
    .distinct()
    .where('links.file_id', '=', fileId)
    .where(reachesRecord(viewer, sql.ref('links.record_id')))
    .execute();
  const objects = records.map(({ object }) => object);
  return [...generalLimits(viewer), ...limitsOfObjects(viewer, objects)];
}
