import type { FileContents } from '../../metadata-files/folder.js';
import type { MetadataRecord } from '../../metadata/type.js';
import {
  Permission,
  permissionSetType,
  type PermissionSetFields,
} from '../../metadata/types/permission-set.js';
import { parseBoolean } from '../../readers/booleans.js';
import { quote, ReadError } from '../../readers/read-error.js';
import type { Component, Conversion } from './component.js';
import { mergedLabel, recordName, shortText, withoutNamespace } from './names.js';
import { metadataXml, type Tag } from './xml-writer.js';

const LABEL_LIMIT = 80;

/** Any package's custom permission that ends like this means the same as ours. */
const COMMON_PERMISSIONS: Permission[] = ['Manage_Categories', 'View_Private_Documents'];

const customName = (permission: Permission): string =>
  permission.replace(/^(Fileward_)?/, 'Fileward_');

export const isShipped = (name: string): boolean => Permission.safeParse(name).success;

/** The others need Fileward's prefix: an org's own "Administrator" must not make one here. */
function permissionNamed(name: string): Permission | undefined {
  const key = withoutNamespace(name).toLowerCase();
  return (
    COMMON_PERMISSIONS.find((permission) => key.endsWith(permission.toLowerCase())) ??
    Permission.options.find((permission) => key === customName(permission).toLowerCase())
  );
}

/** Whether the file turns each permission that it mentions on or off. */
function readSwitches({ file, root }: Component): Map<Permission, boolean> {
  const switches = new Map<Permission, boolean>();
  for (const entry of root.all('customPermissions')) {
    const field = entry.child('name')?.text ?? '';
    const permission = permissionNamed(field);
    if (!permission) continue;
    const text = entry.child('enabled')?.text ?? '';
    const enabled = parseBoolean(text);
    if (enabled === undefined)
      throw new ReadError({ file, field }, `<enabled> must be true or false, not ${quote(text)}.`);
    switches.set(permission, enabled || switches.get(permission) === true);
  }
  return switches;
}

export function readPermissionSet(component: Component, conversion: Conversion): void {
  const name = recordName(component.name);
  const deployed = conversion.deployed.get(permissionSetType, name);
  const switches = readSwitches(component);
  const enabled = Permission.options.filter((permission) => switches.get(permission));
  if (
    isShipped(name)
      ? enabled.every((permission) => permission === name)
      : !deployed && enabled.length === 0
  ) {
    return conversion.collection.skip('PermissionSet');
  }
  // Salesforce leaves a revoked permission out of the file, so silence revokes those it knows.
  const kept = (deployed?.fields.permissions ?? []).filter(
    (permission) => switches.get(permission) ?? !COMMON_PERMISSIONS.includes(permission),
  );
  const permissions = [...new Set([...kept, ...enabled])];
  const label = mergedLabel(component.root.child('label')?.text, deployed, LABEL_LIMIT) ?? name;
  conversion.collection.add(
    { type: 'PermissionSet', name, label, fields: { permissions } },
    component.file,
  );
}

/** The sets that an admin made, and the custom permissions that they name. */
export function writePermissionSets(
  all: readonly MetadataRecord<PermissionSetFields>[],
): FileContents {
  const sets = all.filter(({ name }) => !isShipped(name));
  const used = new Set(sets.flatMap(({ fields }) => fields.permissions.map(customName)));
  return [
    ...sets.map(({ name, label, fields }): FileContents[number] => {
      const grants = fields.permissions.map((permission): Tag => [
        'customPermissions',
        [
          ['enabled', true],
          ['name', customName(permission)],
        ],
      ]);
      return [
        `permissionsets/${name}.permissionset-meta.xml`,
        metadataXml('PermissionSet', [...grants, ['label', shortText(label, LABEL_LIMIT)]]),
      ];
    }),
    ...Array.from(used, (name): FileContents[number] => [
      `customPermissions/${name}.customPermission-meta.xml`,
      metadataXml('CustomPermission', [['label', name.replaceAll('_', ' ')]]),
    ]),
  ];
}
