import { ApiError } from '../../client/api-error.js';
import { deriveApiName } from '../../client/api-name.js';
import type { AppFields } from '../../client/metadata-types.js';
import type { PageFields, PageFilter, PageRecord } from '../../client/pages.js';
import { blankAs, type Binding } from '../../setup/editor/binding.js';
import { API_NAME_PATTERN, type Form } from '../../setup/editor/form.js';
import { Org } from '../../setup/editor/org.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels as screenLabels } from '../labels.js';
import { fieldChoices, fieldsOf, recordChoices } from '../org-fields.js';
import { editInDialog } from './edit-dialog.js';
import { labels } from './labels.js';
import { stagePage } from './page-draft.js';

const BLANK_PAGE: PageRecord = {
  type: 'Page',
  name: '',
  label: '',
  fields: {
    description: '',
    app: null,
    filters: [],
    parts: [
      { kind: 'section', id: 'section_1', title: '', visibility: { type: 'Public' }, parts: [] },
    ],
  },
};

/** The objects that a page can show: those of its app, if it has one. */
export function objectChoices(org: Org, { app }: PageFields): [string, string][] {
  const listed = app === null ? undefined : org.find<AppFields>('App', app)?.fields.objects;
  return recordChoices(org, 'Object').filter(([name]) => listed?.includes(name) ?? true);
}

function filterControls(form: Form, filter: Binding<PageFilter>, page: PageFields): unknown {
  const { object, field, label } = filter.value;
  const fields = fieldsOf(form.org, object).filter(({ type }) => type !== 'lookup');
  const choices = fieldChoices(fields);
  const chosenObject = filter.map(object, (to) => ({ ...filter.value, object: to, field: '' }));
  const chosenField = filter.map(field, (to) => ({
    ...filter.value,
    field: to,
    label: label || (new Map(choices).get(to) ?? ''),
  }));
  return form.columns(
    form.text(labels.label, filter.at('label'), { required: true }),
    form.select(labels.object, chosenObject, objectChoices(form.org, page), { required: true }),
    form.select(labels.field, chosenField, choices, { required: true }),
  );
}

/** `isNew` lets the name be chosen. It follows the label until the user types one. */
export function settingsControls(form: Form, page: Binding<PageRecord>, isNew = false): unknown {
  const { name, label } = page.value;
  const fields = page.at('fields');
  const derive = (text: string): string =>
    text.trim() && deriveApiName(text, form.org.names('Page'));
  const follows = isNew && name === derive(label);
  const typedLabel = page.map(label, (text) => ({
    ...page.value,
    label: text,
    name: follows ? derive(text) : name,
  }));
  const apps = [['', labels.everyUser] as const, ...recordChoices(form.org, 'App')];
  const [[object] = ['']] = objectChoices(form.org, fields.value);
  return [
    form.columns(
      form.text(labels.label, typedLabel, { required: true }),
      form.text(labels.apiName, page.at('name'), {
        required: true,
        readonly: !isNew,
        pattern: API_NAME_PATTERN,
      }),
    ),
    form.paragraph(labels.description, fields.at('description')),
    form.select(labels.app, blankAs(null, fields.at('app')), apps, { help: labels.appHelp }),
    form.list(labels.filters, fields.at('filters'), {
      add: labels.addFilter,
      blank: { name: '', label: '', object, field: '' },
      nameOf: (filter) => filter.label,
      item: (filter) => filterControls(form, filter, fields.value),
    }),
  ];
}

/** Names the new filters. A name then stays, since links and visibility rules hold it. */
export function withNamedFilters(page: PageRecord): PageRecord {
  const taken = page.fields.filters.map(({ name }) => name);
  const filters = page.fields.filters.map((filter) => {
    const name = filter.name || deriveApiName(filter.label, taken);
    taken.push(name);
    return { ...filter, name };
  });
  return { ...page, fields: { ...page.fields, filters } };
}

/** Asks for a new page's settings and stages it. Resolves with its name. */
export async function createPage(host: BaseElement): Promise<string | undefined> {
  const created = await editInDialog(host, {
    heading: host.t(screenLabels.newPage),
    org: await Org.load(host.client, host.locale),
    initial: BLANK_PAGE,
    controls: (form, page) => settingsControls(form, page, true),
    async save(page) {
      const { name } = page;
      const latest = await Org.load(host.client, host.locale);
      if (latest.names('Page').some((other) => other.toLowerCase() === name.toLowerCase())) {
        throw new ApiError(409, 'name_taken', host.t(labels.nameTaken, { name }));
      }
      await stagePage(host, latest, name, withNamedFilters(page));
    },
  });
  return created?.name;
}
