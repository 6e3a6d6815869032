import '../../../components/records/fileward-record-visibility.js';
import {
  all,
  apiError,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  fixture,
  focusedElement,
  html,
  nameOf,
  oneEvent,
  press,
  shows,
  textOf,
  until,
} from '../../support/browser/index.js';

const SAVE = 'PUT /records/p1/visibility';
const vip = { value: 'VIP', label: 'VIP Team' };
const userField = (type: string) => ({ kind: 'UserField', field: { label: 'Level', type } });

async function show(visibility = {}, { choices = [vip], ...effect } = {}) {
  const current = { kind: 'Teams', field: null, values: [], canChange: true, ...visibility };
  const api = fakeApi({
    'GET /records/p1/visibility': current,
    'GET /records/p9/visibility': apiError(404, 'not_found'),
    'GET /records/p1/visibility/choices': { choices },
    'POST /records/p1/visibility/check': effect,
    [SAVE]: ({ body }) => ({
      ...current,
      values: body.values.map((value) => ({ value, label: value })),
      visible: !effect.hidesFromYou,
    }),
  });
  const element = await fixture(
    html`<fileward-record-visibility
      server=${api.server}
      token="token"
      record-id="p1"
    ></fileward-record-visibility>`,
  );
  return { api, element };
}

async function pick(element: Element, label: string, option: string) {
  await click(find(element, 'button', 'Change Settings'));
  await fill(find(element, '[role=combobox]', label), option[0]);
  await click(find(element, '[role=option]', option));
  await press('Tab');
}

describe('<fileward-record-visibility>', () => {
  it('shows the values, and Change Settings only with Control Visibility', async () => {
    const { element } = await show({ values: [vip], canChange: false });
    await shows(element, 'Restricted Visible only to these teams: VIP Team');
    expect(all(element, 'button')).to.have.length(0);
    await expectAccessible(element);
  });

  it('forgets one record’s values when it is given a hidden one', async () => {
    const { element } = await show({ values: [vip] });
    await shows(element, 'VIP Team');
    element.setAttribute('record-id', 'p9');
    await shows(element, 'This record does not exist, or you don’t have access to it.');
    expect(textOf(element)).not.to.include('VIP');
  });

  for (const kind of ['Teams', 'Roles', 'Users']) {
    it(`restricts by ${kind} from a searchable selector`, async () => {
      const { element } = await show({ kind });
      await pick(element, kind, 'VIP Team');
      const changed = oneEvent(element, 'recordvisibilitychange');
      await click(find(element, 'button', 'Save'));
      const { detail } = await changed;
      expect(detail).to.deep.equal({ recordId: 'p1', values: ['VIP'], visible: true });
      await until(() => nameOf(focusedElement()) === 'Change Settings');
    });
  }

  it('names the two states of a checkbox field', async () => {
    const choices = ['true', 'false'].map((value) => ({ value, label: value }));
    const { api, element } = await show(userField('checkbox'), { choices });
    await pick(element, 'Level', 'Checked');
    await click(find(element, 'button', 'Save'));
    await shows(element, 'Visible only to users whose Level is: Checked');
    expect(api.calls(SAVE)[0].body).to.deep.equal({ values: ['true'] });
  });

  it('saves a typed value, even one that was not confirmed with Enter', async () => {
    const { api, element } = await show(userField('text'));
    await click(find(element, 'button', 'Change Settings'));
    const input = await find(element, '[role=combobox]', 'Level');
    await fill(input, 'Gold');
    await press('Enter');
    await fill(input, 'Silver');
    await expectAccessible(element);
    await click(find(element, 'button', 'Save'));
    expect((await until(() => api.calls(SAVE)[0])).body.values).to.deep.equal(['Gold', 'Silver']);
  });

  it('warns before users shut themselves out, and then shows them nothing', async () => {
    const { api, element } = await show({}, { hidesFromYou: true });
    await pick(element, 'Teams', 'VIP Team');
    await click(find(element, 'button', 'Save'));
    await shows(element, 'You will lose access to this record');
    expect(api.calls(SAVE)).to.have.length(0);
    await click(find(element, 'button', 'Save Anyway'));
    await shows(element, 'This record does not exist, or you don’t have access to it.');
  });

  it('warns before everyone is shut out, and saves nothing if that is declined', async () => {
    const { api, element } = await show({}, { hidesFromYou: true, hidesFromEveryone: true });
    await pick(element, 'Teams', 'VIP Team');
    await click(find(element, 'button', 'Save'));
    await shows(element, 'Nobody matches these values');
    await press('Escape');
    await find(element, 'button[aria-disabled=false]', 'Save');
    expect(api.calls(SAVE)).to.have.length(0);
  });
});
