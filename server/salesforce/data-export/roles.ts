import { deriveApiNames, isApiName } from '../../../components/client/api-name.js';
import type { MetadataRecord } from '../../metadata/type.js';
import { canonicalId } from '../../platform/ids.js';
import { quote } from '../../readers/read-error.js';
import type { Source } from '../../readers/source.js';
import { cellText, openTable, type Table } from '../../readers/table.js';
import type { TextOptions } from '../../readers/text.js';
import { changeBetween } from '../change.js';
import { optionalId, requiredId } from '../ids.js';
import { recordName } from '../project/names.js';
import type { RolesPreview } from '../schemas.js';

interface ExportedRole {
  row: number;
  id: string;
  label: string;
  developerName: string;
  parentId: string | null;
}

const HEADINGS = ['Id', 'Name', 'DeveloperName', 'ParentRoleId'];

/** The names of the roles that came from another system, by their id there. */
export function rolesByExternalId(roles: readonly MetadataRecord[]): Map<string, string> {
  return new Map(
    roles.flatMap(({ name, fields: { externalId } }) =>
      typeof externalId === 'string' ? [[canonicalId(externalId), name] as const] : [],
    ),
  );
}

/** `Role` records for a UserRole.csv. A role that is already `deployed` keeps its name. */
export async function readRoles(
  source: Source,
  deployed: readonly MetadataRecord[],
  options: TextOptions = {},
): Promise<RolesPreview['roles']> {
  const table = await openTable(source, { ...options, headings: HEADINGS, wholeRows: true });
  const roles = await readRows(table);
  const names = nameRoles(table, roles, deployed);
  const byName = new Map(deployed.map((role) => [role.name, role]));
  return roles.map(({ row, id, label, parentId }) => {
    const parent = parentId === null ? null : names.get(parentId);
    if (parent === undefined) {
      throw table.error(
        row,
        table.column('ParentRoleId'),
        `No role here or in Fileward has the id ${parentId}.`,
      );
    }
    const record = {
      type: 'Role',
      name: names.get(id) ?? '',
      label,
      fields: { parent, externalId: id },
    };
    return { record, change: changeBetween(byName.get(record.name), record) };
  });
}

async function readRows(table: Table): Promise<ExportedRole[]> {
  const id = table.requireColumn('Id');
  const label = table.requireColumn('Name');
  const parentId = table.requireColumn('ParentRoleId');
  const developerName = table.column('DeveloperName');
  const roles = new Map<string, ExportedRole>();
  for await (const row of table.rows()) {
    const role = {
      row: row.number,
      id: requiredId(table, row, id),
      label: cellText(row, label),
      developerName: cellText(row, developerName),
      parentId: optionalId(table, row, parentId),
    };
    const twin = roles.get(role.id);
    if (twin) throw table.error(row.number, id, `Row ${twin.row} has the same id.`);
    if (role.label === '') throw table.error(row.number, label, 'The role has no name.');
    roles.set(role.id, role);
  }
  // By id, so that the order of the rows decides no name.
  return [...roles.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/**
 * Rules name roles, so each row has to find the role that stands for it: by its id, its
 * DeveloperName, or the label of a role that came from XML and has no id yet. Others get a new name.
 */
function nameRoles(
  table: Table,
  roles: ExportedRole[],
  deployed: readonly MetadataRecord[],
): Map<string, string> {
  const names = rolesByExternalId(deployed);
  const owners = new Map([...names].map(([id, name]) => [name.toLowerCase(), id]));
  const claim = (role: ExportedRole, name: string): void => {
    const owner = owners.get(name.toLowerCase());
    if (owner)
      throw table.error(
        role.row,
        undefined,
        `The name ${name} belongs to the role with the id ${owner}.`,
      );
    owners.set(name.toLowerCase(), role.id);
    names.set(role.id, name);
  };
  const unnamed = (): ExportedRole[] => roles.filter(({ id }) => !names.has(id));

  for (const role of unnamed()) {
    const name = recordName(role.developerName);
    if (isApiName(name)) claim(role, name);
  }

  const unclaimed = byLabel(deployed.filter(({ name }) => !owners.has(name.toLowerCase())));
  for (const [label, [role, rival]] of byLabel(unnamed())) {
    const [match, otherMatch] = unclaimed.get(label) ?? [];
    if (!role || !match) continue;
    if (rival || otherMatch) {
      const problem = `Several roles are labelled ${quote(label)}. Export the DeveloperName column too, to tell them apart.`;
      throw table.error(role.row, table.column('Name'), problem);
    }
    claim(role, match.name);
  }

  const fresh = unnamed();
  const taken = [...deployed.map(({ name }) => name), ...names.values()];
  const derived = deriveApiNames(
    fresh.map(({ label }) => label),
    taken,
  );
  for (const [index, role] of fresh.entries()) claim(role, derived[index] ?? '');
  return names;
}

function byLabel<Item extends { label: string }>(items: Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(item.label, [...(groups.get(item.label) ?? []), item]);
  return groups;
}
