import type { FileContents } from '../../metadata-files/folder.js';
import type { MetadataRecord } from '../../metadata/type.js';
import { roleType } from '../../metadata/types/role.js';
import type { Component, Conversion } from './component.js';
import { mergedLabel, recordName, shortText } from './names.js';
import { metadataXml, type Tag } from './xml-writer.js';

const LABEL_LIMIT = 80;

export function readRole({ file, root, ...component }: Component, conversion: Conversion): void {
  const name = recordName(component.name);
  const deployed = conversion.deployed.find({ type: 'Role', name });
  const parent = root.child('parentRole')?.text;
  const label = mergedLabel(root.child('name')?.text, deployed, LABEL_LIMIT) ?? name;
  const fields = { ...deployed?.fields, parent: parent ? recordName(parent) : null };
  const twin = deployed
    ? undefined
    : conversion.deployed
        .all(roleType)
        .find((role) => role.label === label && role.fields.externalId);
  if (twin) {
    conversion.collection.warn(
      file,
      `${twin.name} was imported with the same label. If they are one role, its users do not get what rules give ${name}.`,
    );
  }
  conversion.collection.add({ type: 'Role', name, label, fields }, file);
}

export function writeRoles(roles: readonly MetadataRecord[]): FileContents {
  return roles.map(({ name, label, fields }) => {
    const tags: Tag[] = [['name', shortText(label, LABEL_LIMIT)]];
    if (typeof fields.parent === 'string') tags.push(['parentRole', fields.parent]);
    return [`roles/${name}.role-meta.xml`, metadataXml('Role', tags)];
  });
}
