import ruleIcon from '#icons/standard/restriction_policy.svg';
import type { VisibilityRuleFields } from '../../client/metadata-types.js';
import { defineSetupType } from '../editor/setup-type.js';
import { briefLabels } from './cells.js';
import { labels } from './labels.js';

export const visibilityRule = defineSetupType<VisibilityRuleFields>({
  type: 'VisibilityRule',
  noun: labels.visibilityRule,
  icon: ruleIcon,
  blank: {
    category: '',
    description: '',
    permittedRoles: [],
    active: true,
    includeSuperiors: false,
  },
  columns: (org, host) => [
    [labels.category, ({ category }) => category],
    [labels.permittedRoles, ({ permittedRoles }) => briefLabels(host, org, 'Role', permittedRoles)],
    [labels.status, ({ active }) => host.t(active ? labels.active : labels.inactive)],
  ],
  form: (form, fields) => [
    form.text(labels.category, fields.at('category'), {
      required: true,
      help: labels.categoryHelp,
    }),
    form.paragraph(labels.description, fields.at('description')),
    form.dualList(labels.permittedRoles, fields.at('permittedRoles'), form.org.options('Role')),
    form.checkbox(labels.includeSuperiors, fields.at('includeSuperiors')),
    form.checkbox(labels.active, fields.at('active'), labels.ruleActiveHelp),
  ],
});
