import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { listFiles, uploadFile } from '../../components/client/index.js';
import { launchBrowser, openPage, signToken, startServer } from '../support/e2e.js';
import { HOST_SCRIPTS, startHost } from '../support/host-pages.js';

const STAFF = { sub: 'staff', permissionSets: ['Fileward_User'], records: { '*': 'edit' } };
const MANAGER = {
  ...STAFF,
  sub: 'manager',
  permissionSets: ['Fileward_User', 'Manage_Categories'],
};

let browser, server, host;
before(async () => {
  const token = await signToken(MANAGER);
  host = await startHost(() => ({ server: server.url, token }));
  [browser, server] = await Promise.all([
    launchBrowser(),
    startServer({ env: { FILEWARD_ALLOWED_ORIGINS: host.url } }),
  ]);
});
after(() => Promise.all([browser.close(), server.stop(), host.stop()]));

/**
 * Synthetic shadow replaces the DOM's own methods, and the wrapper's shadow roots are closed, so
 * the page is driven as assistive technology would: through the accessibility tree.
 */
async function operate(page) {
  const devtools = await page.context().newCDPSession(page);
  async function find(role, name) {
    for (
      const deadline = Date.now() + 30_000;
      Date.now() < deadline;
      await page.waitForTimeout(25)
    ) {
      const { nodes } = await devtools.send('Accessibility.getFullAXTree');
      const node = nodes.find((each) => each.role?.value === role && name.test(each.name?.value));
      if (node) return { backendNodeId: node.backendDOMNodeId };
    }
    assert.fail(`There is no ${role} named ${name}.`);
  }
  async function middleOf(role, name) {
    const { quads } = await devtools.send('DOM.getContentQuads', await find(role, name));
    const [left, top, , , right, bottom] = quads[0];
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  }
  /** Waits for the target to stand still, as Playwright's own click would. */
  async function click(role, name) {
    for (let earlier; ; await page.waitForTimeout(100)) {
      const point = await middleOf(role, name);
      if (isDeepStrictEqual(point, earlier)) return page.mouse.click(point.x, point.y);
      earlier = point;
    }
  }
  async function upload(name) {
    const chooser = page.waitForEvent('filechooser');
    await click('button', /^Upload Files/);
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
  }
  return { find, click, upload };
}

for (const recordId of Object.keys(HOST_SCRIPTS)) {
  it(`works in ${recordId}, on another origin and under a strict policy`, async () => {
    const staff = server.clientFor(STAFF);
    for (const name of ['first.txt', 'second.txt'])
      await uploadFile(staff, { recordId }, name, name);
    const { page, problems } = await openPage(browser, { height: 1000 });
    const { find, click, upload } = await operate(page);
    await page.goto(`${host.url}/${recordId}`);

    await find('heading', /Contracts \(0\)/);
    await find('heading', /Notes \(2\)/);
    await find('button', /^Show All/);

    await upload('offer.txt');
    await find('StaticText', /offer\.txt” was uploaded/);
    await click('button', /^Actions for offer/);
    await click('menuitem', /^Set Category/);
    await click('radio', /^Legal$/);
    await page.keyboard.press('Enter');
    await find('StaticText', /Legal;$/);
    await find('StaticText', /^offer\.txt;/);

    await upload('tool.exe');
    await find('StaticText', /tool\.exe/);

    const list = { recordId, mode: 'Isolated' };
    const { files } = await listFiles(server.clientFor(MANAGER), list);
    assert.deepEqual(
      files.map(({ name, category }) => [name, category]),
      [['offer.txt', 'Legal']],
    );
    assert.equal((await listFiles(staff, list)).total, 0);
    assert.deepEqual(problems, []);
    await page.close();
  });
}
