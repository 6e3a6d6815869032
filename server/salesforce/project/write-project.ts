import type { FileContents } from '../../metadata-files/folder.js';
import { toJson } from '../../metadata-files/json-format.js';
import type { Metadata } from '../../metadata/snapshot.js';
import { permissionSetType } from '../../metadata/types/permission-set.js';
import { roleType } from '../../metadata/types/role.js';
import { visibilityRuleType } from '../../metadata/types/visibility-rule.js';
import type { ComponentType } from './find-components.js';
import { writePermissionSets } from './permission-sets.js';
import { PROJECT_FILE } from './read-project.js';
import { writeRoles } from './roles.js';
import { writeLabels } from './write-labels.js';
import { writeRules } from './write-rules.js';

/** The types that Salesforce has a counterpart for, and the components that hold them. */
export const PROJECT_TYPES: Record<string, ComponentType[]> = {
  Label: ['CustomLabels', 'Translations'],
  PermissionSet: ['PermissionSet'],
  Role: ['Role'],
  VisibilityRule: ['CustomMetadata'],
};

/** Marks a project as one that `retrieve` wrote, and so may write again. */
export const PROJECT_NAME = 'fileward-metadata';

const PACKAGE_FOLDER = 'force-app';

export function writeProject(metadata: Metadata): FileContents {
  const project = {
    name: PROJECT_NAME,
    packageDirectories: [{ path: PACKAGE_FOLDER, default: true }],
    sourceApiVersion: '62.0',
  };
  const source = [
    ...writeRoles(metadata.all(roleType)),
    ...writeRules(metadata.all(visibilityRuleType)),
    ...writePermissionSets(metadata.all(permissionSetType)),
    ...writeLabels(metadata),
  ];
  return [
    [PROJECT_FILE, toJson(project)],
    ...source.map(([path, content]): FileContents[number] => [
      `${PACKAGE_FOLDER}/main/default/${path}`,
      content,
    ]),
  ];
}
