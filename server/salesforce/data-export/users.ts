import type { Source } from '../../readers/source.js';
import { cellText, openTable } from '../../readers/table.js';
import type { TextOptions } from '../../readers/text.js';
import { optionalId, requiredId } from '../ids.js';
import { shortText } from '../project/names.js';
import type { ImportedUser } from '../schemas.js';
import { flag } from './flags.js';

const HEADINGS = [
  'Id',
  'Username',
  'FirstName',
  'LastName',
  'Name',
  'Email',
  'IsActive',
  'UserRoleId',
];

/** The users of a User.csv. `roleNames` gives each role's name by its Salesforce id. */
export async function readUsers(
  source: Source,
  roleNames: ReadonlyMap<string, string>,
  options: TextOptions = {},
): Promise<ImportedUser[]> {
  const table = await openTable(source, { ...options, headings: HEADINGS, wholeRows: true });
  const idColumn = table.requireColumn('Id');
  const activeColumn = table.requireColumn('IsActive');
  const roleColumn = table.requireColumn('UserRoleId');
  const nameColumns = ['FirstName', 'LastName', 'Name', 'Username', 'Email'].map((heading) =>
    table.column(heading),
  );

  const users: ImportedUser[] = [];
  const rowsById = new Map<string, number>();
  for await (const row of table.rows()) {
    const id = requiredId(table, row, idColumn);
    if (rowsById.has(id))
      throw table.error(row.number, idColumn, `Row ${rowsById.get(id)} has the same id.`);
    rowsById.set(id, row.number);

    const active = flag(table, row, activeColumn);
    if (active === null)
      throw table.error(row.number, activeColumn, 'Say whether the user is active.');

    const roleId = optionalId(table, row, roleColumn);
    const role = roleId === null ? null : roleNames.get(roleId);
    if (role === undefined) {
      throw table.error(
        row.number,
        roleColumn,
        `No role has the id ${roleId}. Import UserRole.csv first.`,
      );
    }

    const [first, last, ...fallbacks] = nameColumns.map((column) => cellText(row, column));
    const name = [`${first} ${last}`, ...fallbacks].find((text) => text.trim() !== '') ?? id;
    users.push({
      id,
      name: shortText(name.replace(/[\s\p{Cc}]+/gu, ' '), 255) || id,
      role,
      active,
    });
  }
  return users;
}
