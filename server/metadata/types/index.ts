import type { MetadataType } from '../type.js';
import { appType } from './app.js';
import { groupType, teamType } from './memberships.js';
import { objectType } from './object.js';
import { permissionSetType } from './permission-set.js';
import { roleType } from './role.js';
import { rowPermissionType } from './row-permission.js';
import { settingsType } from './settings.js';
import { userFieldType } from './user-field.js';
import { visibilityRuleType } from './visibility-rule.js';

/** The types that access decisions read. Features add their own. */
export const ACCESS_TYPES: readonly MetadataType[] = [
  roleType,
  visibilityRuleType,
  permissionSetType,
  settingsType,
  objectType,
  userFieldType,
  teamType,
  groupType,
  appType,
  rowPermissionType,
];
