import '../../../components/ui/combobox/combobox.js';
import '../../../components/ui/dual-listbox/dual-listbox.js';
import {
  all,
  announced,
  apiError,
  click,
  expect,
  expectAccessible,
  fakeApi,
  fill,
  find,
  focusedElement,
  html,
  mount,
  nameOf,
  never,
  press,
  shows,
  textOf,
  type,
} from '../../support/browser/index.js';

const roles = Array.from({ length: 2000 }, (_, index) => ({
  value: `Role_${index + 1}`,
  label: `Role ${index + 1}`,
}));

const teams = [
  { value: 'fr', label: 'Équipe France' },
  { value: 'de', label: 'Germany', description: 'Berlin office' },
  { value: 'vip', label: 'VIP' },
];

const optionsIn = (root) => all(root, '[role=option]').map(textOf);

describe('<fileward-dual-listbox>', () => {
  async function dualListbox(options = roles, value = []) {
    const changes = [];
    const host = await mount(
      fakeApi(),
      () =>
        html`<fileward-dual-listbox
          label="Roles"
          .options=${options}
          .value=${value}
          @change=${(event) => changes.push((value = event.detail.value))}
        ></fileward-dual-listbox>`,
    );
    const available = await find(host, '[role=listbox]', 'Available');
    const selected = await find(host, '[role=listbox]', 'Selected');
    return { host, changes, available, selected };
  }

  it('reaches the last of 2,000 options by keyboard, with few of them in the DOM', async () => {
    const { host, changes, available, selected } = await dualListbox();
    await expectAccessible(host);
    available.focus();
    await press('End', 'Shift+ArrowUp');
    expect(optionsIn(available)).to.include('Role 2000').and.have.length.below(40);
    await press('Enter');
    expect(changes).to.deep.equal([['Role_1999', 'Role_2000']]);
    expect(optionsIn(selected)).to.deep.equal(['Role 1999', 'Role 2000']);
    expect(focusedElement() === available).to.be.true;
    await announced(host, '2 items moved to Selected');
    await expectAccessible(host);
  });

  it('moves only what the search shows', async () => {
    const { host, changes, available } = await dualListbox();
    await click(find(available, '[role=option]', 'Role 1'));
    await fill(find(host, 'input', 'Search Available'), '1234');
    await press('Enter');
    expect(changes).to.deep.equal([['Role_1234']]);
    await shows(host, 'No matches');
  });

  it('moves every match with Control+A', async () => {
    const { host, changes } = await dualListbox();
    await fill(find(host, 'input', 'Search Available'), '200');
    await press('ArrowDown', 'Control+a', 'Enter');
    expect(changes).to.deep.equal([['Role_200', 'Role_1200', 'Role_2000']]);
  });

  it('jumps to what is typed, spaces included', async () => {
    const { changes, available } = await dualListbox();
    available.focus();
    await type('role 77');
    await press('Enter');
    expect(changes).to.deep.equal([['Role_77']]);
  });

  it('moves by mouse, and keeps a value that has no option', async () => {
    const { host, changes, selected } = await dualListbox(teams, ['gone', 'vip']);
    await click(find(selected, '[role=option]', 'VIP'));
    await click(find(host, 'button', 'Move selection to Available'));
    expect(changes).to.deep.equal([['gone']]);
    expect(optionsIn(selected)).to.deep.equal(['gone']);
  });
});

describe('<fileward-combobox>', () => {
  async function combobox(properties) {
    const host = await mount(
      fakeApi(),
      () => html`<fileward-combobox label="Teams"></fileward-combobox>`,
    );
    const element = Object.assign(await find(host, 'fileward-combobox'), properties);
    await click(find(host, 'input', 'Teams'));
    return { host, element };
  }

  it('searches labels and descriptions without regard to accents', async () => {
    const { host, element } = await combobox({ options: teams, multiple: true });
    await expectAccessible(host);
    await type('equipe');
    await press('Enter');
    await type('berlin');
    await press('Enter');
    expect(element.value).to.deep.equal(['fr', 'de']);
    await expectAccessible(host);
    await press('Backspace');
    expect(element.value).to.deep.equal(['fr']);
    await click(find(host, 'button', 'Remove Équipe France'));
    expect(element.value).to.deep.equal([]);
    expect(nameOf(focusedElement())).to.equal('Teams');
  });

  it('replaces the value unless it takes several', async () => {
    const { host, element } = await combobox({ options: teams, value: ['fr'] });
    await click(find(host, '[role=option]', 'VIP'));
    expect(element.value).to.deep.equal(['vip']);
    expect(optionsIn(host)).to.be.empty;
  });

  it('keeps the label of an option that a search found', async () => {
    const search = async (query) => teams.filter(({ value }) => value === query);
    const { host } = await combobox({ search });
    await shows(host, 'No matches');
    await type('de');
    await click(find(host, '[role=option]', /Germany/));
    await find(host, 'button', 'Remove Germany');
  });

  it('does not pick from the results of an earlier query', async () => {
    const { host, element } = await combobox({
      search: async (query) => (query ? never() : teams),
    });
    await find(host, '[role=option]', 'VIP');
    await type('v');
    await press('Enter');
    expect(element.value).to.be.empty;
    await shows(host, 'Loading…');
  });

  it('says why a search failed', async () => {
    const { host, element } = await combobox({});
    fakeApi({ 'GET /users': apiError(403, 'forbidden', 'You may not list users.') });
    element.search = () => host.client.get('/users');
    await type('a');
    await shows(host, 'You may not list users.');
  });

  it('accepts typed values, on Enter or on leaving', async () => {
    const { element } = await combobox({ allowTyped: true, multiple: true });
    await type('FR');
    await press('Enter');
    await type('DE');
    await press('Tab');
    expect(element.value).to.deep.equal(['FR', 'DE']);
  });
});
