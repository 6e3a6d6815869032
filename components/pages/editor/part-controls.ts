import { html, nothing } from 'lit';
import type { DataTile, PageFields, Part, Tile } from '../../client/pages.js';
import { aggregateName } from '../../reports/aggregates.js';
import { blankAs, type Binding } from '../../setup/editor/binding.js';
import type { Form } from '../../setup/editor/form.js';
import type { Org } from '../../setup/editor/org.js';
import type { Filter } from '../filter-builder/conditions.js';
import '../filter-builder/filter-builder.js';
import { fieldChoices, fieldsOf, userFieldsOf } from '../org-fields.js';
import { labels } from './labels.js';
import { objectChoices } from './page-settings.js';
import type { Kind } from './tree.js';

type Of<Wanted extends Kind> = Extract<Part, { kind: Wanted }>;
type Measure = Of<'figure'>['measure'];

const FIRST_COLUMNS = 4;

/** A binding to one member of a union, once its value is known to be that member. */
function narrowed<Member extends Part>(binding: Binding<Part>, value: Member): Binding<Member> {
  return binding.map(value, (changed) => changed);
}

/** What a data tile starts with on an object. None of it carries over to another object. */
function settingsFor(org: Org, kind: DataTile['kind'], object: string): object {
  const fields = fieldsOf(org, object);
  const rows = { object, filter: null, recordField: null };
  if (kind === 'table') {
    const columns = fields.slice(0, FIRST_COLUMNS).map(({ name }) => name);
    return { ...rows, columns, sortBy: null, descending: false };
  }
  const groupBy = (fields.find(({ type }) => type === 'picklist') ?? fields[0])?.name ?? '';
  return { ...rows, measure: { fn: 'count' }, ...(kind === 'chart' && { groupBy }) };
}

/** It is given an id when it is saved. */
export function blankPart(org: Org, page: PageFields, kind: Kind): Part {
  const [[object] = ['']] = objectChoices(org, page);
  const own: Partial<Record<Kind, object>> = {
    figure: { width: 'third', ...settingsFor(org, 'figure', object) },
    chart: { width: 'half', chart: 'bar', ...settingsFor(org, 'chart', object) },
    table: { width: 'full', rows: 10, ...settingsFor(org, 'table', object) },
    text: { width: 'full', text: '' },
    files: { width: 'full', recordId: null, storageMode: 'Standard' },
  };
  const common = {
    kind,
    id: '',
    title: '',
    visibility: { type: 'Public' },
  };
  return { ...common, ...(own[kind] ?? { parts: [] }) } as Part;
}

function measureControl(form: Form, measure: Binding<Measure>, object: string): unknown {
  const keyOf = ({ fn, field }: Measure): string => [fn, field].join();
  const measures = new Map<string, [Measure, string]>();
  const offer = (offered: Measure, label?: string): void => {
    measures.set(keyOf(offered), [offered, aggregateName(form.host, offered.fn, label)]);
  };
  offer({ fn: 'count' });
  for (const { name, label = name, type } of fieldsOf(form.org, object)) {
    if (type !== 'number') continue;
    for (const fn of ['sum', 'avg', 'min', 'max'] as const) offer({ fn, field: name }, label);
  }
  const chosen = measure.map(
    keyOf(measure.value),
    (key) => measures.get(key)?.[0] ?? measure.value,
  );
  const choices = [...measures].map(([key, [, text]]) => [key, text] as const);
  return form.select(labels.measure, chosen, choices);
}

function chartControls(form: Form, tile: Binding<Of<'chart'>>): unknown {
  const { object } = tile.value;
  return form.columns(
    form.select(labels.chartType, tile.at('chart'), [
      ['bar', labels.bar],
      ['line', labels.line],
    ]),
    measureControl(form, tile.at('measure'), object),
    form.select(labels.groupBy, tile.at('groupBy'), fieldChoices(fieldsOf(form.org, object))),
  );
}

function tableControls(form: Form, tile: Binding<Of<'table'>>): unknown {
  const { object, columns, sortBy, rows } = tile.value;
  const fields = fieldChoices(fieldsOf(form.org, object));
  const chosenColumns = tile.map(columns, (chosen) => ({
    ...tile.value,
    columns: chosen,
    sortBy: chosen.find((column) => column === sortBy) ?? null,
  }));
  const orders = [
    ['', labels.oldestFirst] as const,
    ...fields.filter(([name]) => columns.includes(name)),
  ];
  return [
    form.pickMany(labels.columns, chosenColumns, {
      options: fields.map(([value, label]) => ({ value, label })),
    }),
    form.columns(
      form.select(labels.sortBy, blankAs(null, tile.at('sortBy')), orders),
      form.text(labels.rows, tile.at('rows').map(String(rows), Number), { type: 'number', min: 1 }),
    ),
    sortBy === null ? nothing : form.checkbox(labels.descending, tile.at('descending')),
  ];
}

function dataControls(
  form: Form,
  tile: Binding<DataTile>,
  page: PageFields,
  own: unknown,
): unknown {
  const { org } = form;
  const { kind, object, filter } = tile.value;
  const fields = fieldsOf(org, object);
  const lookups = fieldChoices(fields.filter(({ type }) => type === 'lookup'));
  const chosenObject = tile.map(object, (to) => ({ ...tile.value, ...settingsFor(org, kind, to) }));
  const recordField = form.select(
    labels.recordField,
    blankAs(null, tile.at('recordField')),
    [['', labels.none], ...lookups],
    { help: labels.recordFieldHelp },
  );
  return [
    form.select(labels.object, chosenObject, objectChoices(org, page), { required: true }),
    own,
    html`<fileward-filter-builder
      label=${form.t(labels.tileFilter)}
      .fields=${fields}
      .userFields=${userFieldsOf(org)}
      .value=${filter}
      @change=${({ detail }: CustomEvent<{ value: Filter | null }>) => tile.at('filter').set(detail.value)}
    ></fileward-filter-builder>`,
    lookups.length > 0 ? recordField : nothing,
  ];
}

function tileControls(form: Form, part: Binding<Part>, tile: Tile, page: PageFields): unknown {
  if (tile.kind === 'text') {
    return form.paragraph(labels.text, narrowed(part, tile).at('text'), { required: true });
  }
  if (tile.kind === 'files') {
    const files = narrowed(part, tile);
    return [
      form.text(labels.recordId, blankAs(null, files.at('recordId')), {
        help: labels.recordIdHelp,
      }),
      form.select(labels.storageMode, files.at('storageMode'), [
        ['Standard', labels.Standard],
        ['Isolated', labels.Isolated],
      ]),
    ];
  }
  const withData = (own: unknown): unknown => dataControls(form, narrowed(part, tile), page, own);
  if (tile.kind === 'chart') return withData(chartControls(form, narrowed(part, tile)));
  if (tile.kind === 'table') return withData(tableControls(form, narrowed(part, tile)));
  return withData(measureControl(form, narrowed(part, tile).at('measure'), tile.object));
}

/** Everything about a part except its visibility and its children. */
export function partControls(form: Form, part: Binding<Part>, page: PageFields): unknown {
  const { value } = part;
  const required = value.kind !== 'section' && value.kind !== 'text';
  const title = form.text(labels.title, part.at('title'), { required });
  if ('parts' in value) return title;
  const width = form.select(labels.width, narrowed(part, value).at('width'), [
    ['third', labels.third],
    ['half', labels.half],
    ['full', labels.full],
  ]);
  return [form.columns(title, width), tileControls(form, part, value, page)];
}
