import { describeFilter } from '../../../components/pages/filter-builder/conditions.js';
import '../../../components/pages/filter-builder/filter-builder.js';
import '../../../components/pages/row-permissions/row-counts.js';
import {
  all,
  apiError,
  choose,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  focusedElement,
  html,
  mount,
  press,
  shows,
} from '../../support/browser/index.js';
import { DEAL_FIELDS } from './fixtures.js';

const USER_FIELDS = [
  { name: 'home', label: 'Home', type: 'text' },
  { name: 'limit', label: 'Limit', type: 'number' },
];
const FRANCE = { field: 'country', op: 'eq', value: 'France' };

async function open(value: object | null = null) {
  const host = await mount(
    fakeApi(),
    () =>
      html`<fileward-filter-builder
        label="Rows"
        .fields=${DEAL_FIELDS}
        .userFields=${USER_FIELDS}
        .value=${value}
        @change=${({ detail }: CustomEvent) => (value = detail.value)}
      ></fileward-filter-builder>`,
  );
  return { host, latest: () => JSON.parse(JSON.stringify(value)) };
}

describe('<fileward-filter-builder>', () => {
  it('builds nested conditions with typed values, focusing each new one', async () => {
    const { host, latest } = await open(FRANCE);
    await click(find(host, 'button', 'Add Group'));
    const added = await find(host, '[role=group]', 'Condition 2.1');
    expect(focusedElement()).to.equal(await find(added, 'select', 'Field'));
    await choose(find(added, 'select', 'Field'), 'Amount');
    await choose(find(added, 'select', 'Operator'), 'is at least');
    await fill(find(added, 'input', 'Value'), '1.05');
    await press('Tab');
    const filter = { and: [FRANCE, { or: [{ field: 'amount', op: 'gte', value: 1.05 }] }] };
    expect(latest()).to.deep.equal(filter);
    expect(describeFilter(host, latest(), DEAL_FIELDS as never)).to.equal(
      'Country is France and (Amount is at least 1.05)',
    );
    await expectAccessible(host);
  });

  it('carries a value from one operator to the next, as far as it fits', async () => {
    const { host, latest } = await open(FRANCE);
    await choose(find(host, 'select', 'Operator'), 'is none of');
    expect(latest().and).to.deep.equal([{ field: 'country', op: 'notIn', value: ['France'] }]);
    await choose(find(host, 'select', 'Operator'), 'is empty');
    expect(latest().and).to.deep.equal([{ field: 'country', op: 'isNotSet' }]);
    await choose(find(host, 'select', 'Field'), 'Won');
    await choose(find(host, 'select', 'Value'), 'No');
    expect(latest().and).to.deep.equal([{ field: 'won', op: 'eq', value: false }]);
  });

  it('offers only those attributes of the user that fit the field', async () => {
    const { host, latest } = await open({ field: 'amount', op: 'lt', value: 5 });
    const source = await find<HTMLSelectElement>(host, 'select', 'Compare with');
    expect([...source.options].map(({ text }) => text)).to.deep.equal([
      'a value',
      'the user’s Limit',
    ]);
    await choose(source, 'the user’s Limit');
    expect(latest().and[0].value).to.deep.equal({ user: 'fields.limit' });
  });

  it('drops a group with its last condition, and keeps the focus', async () => {
    const { host, latest } = await open({ and: [{ or: [FRANCE] }] });
    await click(find(host, 'button', 'Remove Condition 1.1'));
    await shows(host, 'Every row');
    expect(latest()).to.equal(null);
    expect(focusedElement()).to.equal(await find(host, 'button', 'Add Condition'));
  });

  it('offers no group past the tenth level', async () => {
    const nested = (depth: number): object => (depth ? { and: [nested(depth - 1)] } : FRANCE);
    const { host } = await open(nested(10));
    await find(host, 'select', 'Field');
    expect(all(host, 'button', 'Add Condition')).to.have.length(10);
    expect(all(host, 'button', 'Add Group')).to.have.length(9);
  });
});

describe('<fileward-row-counts>', () => {
  const group = (name: string, rows: object | null, rest = {}) => ({
    name,
    label: name,
    members: 2,
    filtered: true,
    sampled: false,
    rows,
    ...rest,
  });
  const counts = (filter: object, answer: object) => {
    const api = fakeApi({ 'POST /access/row-counts': answer });
    const request = { object: 'Deal', proposal: { name: '', group: 'Local', filter } };
    return mount(
      api,
      () =>
        html`<fileward-row-counts objectLabel="Deal" .request=${request}></fileward-row-counts>`,
    );
  };

  it('shows ranges, defaults, and the rows that it could not count', async () => {
    const groups = [
      group('Local', { least: 0, most: 1200 }),
      group('Other', { least: 0, most: 0 }, { filtered: false }),
      group('Empty', null),
    ];
    const host = await counts(FRANCE, { total: 2000, uncounted: 3, defaultRows: 'none', groups });
    await shows(
      host,
      'Local 2 0 to 1,200 of 2,000 Other 2 by default 0 of 2,000 Empty 2 Depends on the user',
    );
    await shows(host, '3 more rows are not counted');
    await expectAccessible(host);
  });

  it('waits for an unfinished condition, and shows the cause of a refused one', async () => {
    const refusal = apiError(422, 'invalid_filter', 'The value must be a number.');
    await shows(await counts({ field: 'amount', op: 'eq' }, refusal), 'Finish each condition');
    await shows(await counts(FRANCE, refusal), 'The value must be a number.');
  });
});
