// The `fields` of each type of metadata record, as the server's schemas define them.
export type { UploadRuleFields } from '../../server/files/upload-rule.js';
export type { AccessTestFields } from '../../server/insight/access-test.js';
export type { LabelFields } from '../../server/labels/label-type.js';
export type { FieldType, Scalar } from '../../server/metadata/field-types.js';
export type {
  Comparison,
  Filter,
  MAX_FILTER_DEPTH,
  Operator,
} from '../../server/metadata/filter.js';
export type { AppFields, ObjectRights } from '../../server/metadata/types/app.js';
export type { FieldDefinition, ObjectFields } from '../../server/metadata/types/object.js';
export type {
  Permission,
  PermissionSetFields,
} from '../../server/metadata/types/permission-set.js';
export type { RoleFields } from '../../server/metadata/types/role.js';
export type { RowPermissionFields } from '../../server/metadata/types/row-permission.js';
export type { SettingsFields, UploadLimits } from '../../server/metadata/types/settings.js';
export type { UserFieldFields } from '../../server/metadata/types/user-field.js';
export type { VisibilityRuleFields } from '../../server/metadata/types/visibility-rule.js';
