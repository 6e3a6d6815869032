import { rowPermission } from '../../pages/row-permissions/setup-type.js';
import { accessTest } from './access-test.js';
import { app } from './app.js';
import { label } from './label.js';
import { object, userField } from './object.js';
import { group, permissionSet, role, team } from './people.js';
import { settings, uploadRule } from './uploads.js';
import { visibilityRule } from './visibility-rule.js';

export const setupTypes = {
  accessTest,
  app,
  group,
  label,
  object,
  permissionSet,
  role,
  rowPermission,
  settings,
  team,
  uploadRule,
  userField,
  visibilityRule,
};
