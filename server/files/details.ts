import { requireChange } from '../access/file-actions.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import type { Transaction } from '../platform/database/database.js';
import { now } from '../platform/text.js';
import { describeFile, requireFile, type FileRow } from './describe.js';
import { cleanName, namingColumns } from './names.js';
import type { DetailChanges, FileInfo } from './schemas.js';
import { checkExtension } from './upload-limits.js';
import { limitsOnFile } from './upload-rule.js';

const DETAILS = ['name', 'title', 'description'] as const;
type Details = Pick<FileRow, (typeof DETAILS)[number]>;

function differences(before: Details, after: Details): [string, { from: string; to: string }][] {
  return DETAILS.filter((detail) => before[detail] !== after[detail]).map((detail) => [
    detail,
    { from: before[detail], to: after[detail] },
  ]);
}

export async function editDetails(
  trx: Transaction,
  caller: Caller,
  id: string,
  changes: DetailChanges,
): Promise<FileInfo> {
  const file = await requireFile(trx, caller, id);
  requireChange(caller, file, 'edit');
  const name = changes.name === undefined ? file.name : cleanName(changes.name);
  const isRenamed = name !== file.name;
  if (isRenamed) checkExtension(name, await limitsOnFile(trx, caller, id));

  const details = {
    ...namingColumns(file, { name, title: changes.title }),
    description: changes.description ?? file.description,
  };
  const changed = differences(file, details);
  if (changed.length === 0) return describeFile(caller, file);

  await trx
    .updateTable('files')
    .set({ ...details, updated_at: now() })
    .where('id', '=', id)
    .execute();
  if (isRenamed) {
    await trx
      .updateTable('file_versions')
      .set({ name, content_type: details.content_type })
      .where('file_id', '=', id)
      .where('version', '=', file.version)
      .execute();
  }
  const sensitive = Object.fromEntries(changed);
  await audit(trx, caller.actorId, { action: 'file.edited', fileId: id, sensitive });
  return describeFile(caller, await requireFile(trx, caller, id));
}
