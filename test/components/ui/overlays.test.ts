import { setViewport } from '@web/test-runner-commands';
import { confirm } from '../../../components/ui/dialog/confirm.js';
import '../../../components/ui/menu/menu.js';
import { tabs } from '../../../components/ui/tabs.js';
import { toast } from '../../../components/ui/toast/toast.js';
import {
  all,
  announced,
  click,
  expect,
  expectAccessible,
  fakeApi,
  find,
  focusedElement,
  html,
  mount,
  nameOf,
  press,
  rightClick,
  shows,
  textOf,
  type,
  until,
} from '../../support/browser/index.js';

const focusedName = () => nameOf(focusedElement());

describe('<fileward-menu>', () => {
  async function menu() {
    const ran = [];
    const item = (label, rest = {}) => ({ label, run: () => ran.push(label), ...rest });
    const items = [
      item('Download'),
      item('Public Link', { disabled: true, hint: 'Turned off' }),
      item('Set Category'),
      item('Delete', { destructive: true, divider: true }),
    ];
    const host = await mount(
      fakeApi(),
      () => html`
        <p @contextmenu=${(event) => event.currentTarget.lastElementChild.openAt(event)}>
          <span>Report</span>
          <fileward-menu label="Actions" .items=${items}></fileward-menu>
        </p>
        <button>After</button>
      `,
    );
    const button = await find(host, 'button', 'Actions');
    return { host, ran, button, isOpen: () => all(host, '[role=menu]').length > 0 };
  }

  it('works by keyboard, and returns the focus to its button', async () => {
    const { host, ran, button, isOpen } = await menu();
    button.focus();
    await press('Enter');
    expect(focusedName()).to.equal('Download');
    await expectAccessible(host);
    await press('ArrowUp');
    expect(focusedName()).to.equal('Delete');
    await type('set c');
    await press('Enter');
    expect(ran).to.deep.equal(['Set Category']);
    expect(isOpen()).to.be.false;
    expect(focusedName()).to.equal('Actions');
  });

  it('lets a disabled item be read but not run', async () => {
    const { ran, button, isOpen } = await menu();
    await click(button);
    await press('ArrowDown', 'Enter');
    expect(focusedName()).to.equal('Public Link Turned off');
    expect(ran).to.be.empty;
    expect(isOpen()).to.be.true;
  });

  it('opens at the pointer on a right click', async () => {
    const { host, ran } = await menu();
    const name = await find(host, 'span', 'Report');
    await rightClick(name);
    const { x, width } = name.getBoundingClientRect();
    const popup = await find(host, '[role=menu]');
    expect(popup.getBoundingClientRect().x).to.be.closeTo(x + width / 2, 2);
    await click(find(host, '[role=menuitem]', 'Download'));
    expect(ran).to.deep.equal(['Download']);
  });

  const waysToClose = {
    Escape: [() => press('Escape'), 'Actions'],
    Tab: [() => press('Tab'), 'After'],
    'its button': [({ button }) => click(button), 'Actions'],
    'a click elsewhere': [({ host }) => click(find(host, 'p')), undefined],
  };
  for (const [way, [close, focusAfter]] of Object.entries(waysToClose)) {
    it(`closes on ${way}`, async () => {
      const opened = await menu();
      await click(opened.button);
      expect(opened.isOpen()).to.be.true;
      await close(opened);
      expect(opened.isOpen()).to.be.false;
      if (focusAfter) expect(focusedName()).to.equal(focusAfter);
    });
  }
});

describe('<fileward-dialog>', () => {
  const question = { heading: 'Delete?', message: 'It goes to the trash.', destructive: true };

  async function ask() {
    const host = await mount(fakeApi(), () => html`<p><button>Open</button></p>`);
    const opener = await find(host, 'button', 'Open');
    opener.focus();
    const answer = confirm(host, question);
    await find(host, 'dialog', 'Delete?');
    return { host, opener, answer };
  }

  it('starts on the safe choice, and returns the focus', async () => {
    const { host, answer } = await ask();
    expect(focusedName()).to.equal('Cancel');
    await expectAccessible(host);
    await press('Tab', 'Enter');
    expect(await answer).to.be.true;
    expect(focusedName()).to.equal('Open');
  });

  it('answers no on Escape', async () => {
    const { answer } = await ask();
    await press('Escape');
    expect(await answer).to.be.false;
  });

  it('answers no when its host leaves the page', async () => {
    const { host, answer } = await ask();
    host.remove();
    expect(await answer).to.be.false;
  });

  it('keeps the focus nearby when the opener has gone', async () => {
    const { opener } = await ask();
    const around = opener.parentElement;
    opener.remove();
    await press('Escape');
    expect(focusedElement() === around).to.be.true;
  });

  it('survives its host rendering another template', async () => {
    const { host } = await ask();
    host.view = () => html`<h2>Other view</h2>`;
    await shows(host, 'Other view');
    expect(all(host, 'dialog')).to.have.length(1);
  });

  it('stays open while busy, however often Escape is pressed', async () => {
    let dismissed = false;
    const host = await mount(
      fakeApi(),
      () =>
        html`<fileward-dialog heading="Saving" busy @dismiss=${() => (dismissed = true)}>
          Wait
        </fileward-dialog>`,
    );
    await find(host, 'dialog');
    await press('Escape', 'Escape', 'Escape');
    await find(host, 'dialog');
    expect(dismissed).to.be.false;
  });

  it('announces from inside the dialog, since the page behind it is inert', async () => {
    const { host } = await ask();
    toast(host, { message: 'Uploaded' });
    await announced(await find(host, 'dialog'), 'Uploaded');
  });
});

describe('toasts', () => {
  it('show and announce a message as text, and run its action once', async () => {
    const host = await mount(fakeApi(), () => html`<button>Before</button>`);
    (await find(host, 'button')).focus();
    let undone = 0;
    toast(host, {
      message: '<b>a.pdf</b> deleted',
      action: { label: 'Undo', run: () => undone++ },
    });
    await announced(host, '<b>a.pdf</b> deleted');
    await expectAccessible(host);
    await press('Tab', 'Enter');
    await until(() => all(host, '.toast').length === 0);
    expect(undone).to.equal(1);
    expect(focusedName()).to.equal('Before');
  });

  it('keep clear of the top of a phone’s page', async () => {
    const frame = { width: innerWidth, height: innerHeight };
    await setViewport({ width: 390, height: 700 });
    try {
      const host = await mount(fakeApi(), () => html`<p>Page</p>`);
      toast(host, { message: 'Saved' });
      expect((await find(host, '.toast')).getBoundingClientRect().top).to.be.above(600);
    } finally {
      await setViewport(frame);
    }
  });

  it('do not pile up copies of one message', async () => {
    const host = await mount(fakeApi(), () => html`<p>Page</p>`);
    for (const message of ['Failed', 'Saved', 'Failed']) toast(host, { message });
    await find(host, '.toast');
    expect(all(host, '.toast').map(textOf)).to.deep.equal(['Saved', 'Failed']);
  });
});

describe('tabs', () => {
  for (const [dir, expected] of [
    ['ltr', 'b'],
    ['rtl', 'c'],
  ]) {
    it(`follow the arrow keys in ${dir} text`, async () => {
      let selected = 'a';
      const host = await mount(fakeApi(), (view) =>
        tabs({
          label: 'Sections',
          tabs: ['a', 'b', 'c'].map((id) => ({ id, label: id })),
          selected,
          panel: `Panel ${selected}`,
          onSelect(id) {
            selected = id;
            view.requestUpdate();
          },
        }),
      );
      host.dir = dir;
      await click(find(host, '[role=tab]', 'a'));
      await press('ArrowRight');
      await shows(host, `Panel ${expected}`);
      expect(focusedName()).to.equal(expected);
      await expectAccessible(host);
    });
  }
});
