import filterIcon from '#icons/standard/filter.svg';
import { html, nothing } from 'lit';
import { previewImpact } from '../../client/insight.js';
import type { RowPermissionFields } from '../../client/metadata-types.js';
import { defineSetupType } from '../../setup/editor/setup-type.js';
import { alertBox } from '../../ui/states.js';
import { describeFilter, type Filter } from '../filter-builder/conditions.js';
import '../filter-builder/filter-builder.js';
import { fieldsOf, recordChoices, userFieldsOf } from '../org-fields.js';
import { labels as staging } from '../staging/labels.js';
import { labels } from './labels.js';
import './row-counts.js';

const EVERY_ROW: Filter = { and: [] };

export const rowPermission = defineSetupType<RowPermissionFields>({
  type: 'RowPermission',
  noun: labels.rowPermission,
  icon: filterIcon,
  blank: { object: '', group: '', filter: EVERY_ROW },
  columns: (org, host) => [
    [labels.object, ({ object }) => org.label('Object', object)],
    [labels.group, ({ group }) => org.label('Group', group)],
    [labels.filter, ({ object, filter }) => describeFilter(host, filter, fieldsOf(org, object))],
  ],

  form(form, fields, name) {
    const { org } = form;
    const { object, group, filter } = fields.value;
    // Conditions name the fields of one object.
    const chosenObject = fields.map(object, (to) => ({ object: to, group, filter: EVERY_ROW }));
    const builder = html`<fileward-filter-builder
      label=${form.t(labels.filter)}
      .fields=${fieldsOf(org, object)}
      .userFields=${userFieldsOf(org)}
      .value=${filter}
      @change=${({ detail }: CustomEvent<{ value: Filter | null }>) =>
        fields.at('filter').set(detail.value ?? EVERY_ROW)}
    ></fileward-filter-builder>`;
    const counts = html`<fileward-row-counts
      .objectLabel=${org.label('Object', object)}
      .request=${{ object, proposal: group ? { name, group, filter } : undefined }}
    ></fileward-row-counts>`;
    return [
      form.columns(
        form.select(labels.object, chosenObject, recordChoices(org, 'Object'), { required: true }),
        form.select(labels.group, fields.at('group'), recordChoices(org, 'Group'), {
          required: true,
          help: labels.groupHelp,
        }),
      ),
      object ? [builder, counts] : nothing,
    ];
  },

  review: (host, { records, delete: deletions }) =>
    host.client.options.stage === 'staging'
      ? {
          heading: host.t(staging.saveDraft),
          action: host.t(staging.saveDraft),
          success: host.t(staging.draftSaved),
          notice: alertBox('info', host.t(staging.draftHelp)),
          preview: (signal) =>
            previewImpact(
              host.client,
              { records, delete: deletions, stage: 'staging' },
              { signal },
            ),
        }
      : {},
});
