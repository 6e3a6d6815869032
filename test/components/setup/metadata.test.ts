import { deploymentRoutes, record, serveMetadata } from '../../support/browser/deployments.js';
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
  nameOf,
  never,
  press,
  shows,
  type,
  until,
} from '../../support/browser/index.js';
import { openSetup } from '../../support/browser/setup.js';

const rights = { create: true, update: false, delete: false, controlVisibility: false };
const patient = record('Object', 'Patient', {
  fields: [{ name: 'Name', type: 'text' }],
  recordVisibility: { kind: 'Teams' },
  defaultRows: 'all',
});
const org = [
  record('Team', 'VIP'),
  record('Role', 'Sales_Rep', { parent: null }),
  record('PermissionSet', 'Global_View', { permissions: ['Global_View'] }),
  record('VisibilityRule', 'HR', { category: 'HR', permittedRoles: [] }),
  record('Object', 'Visit', { fields: [], recordVisibility: null }),
  record('App', 'Clinic', {
    objects: ['Patient', 'Visit'],
    roles: [{ name: 'Nurse', objects: { Patient: rights, Visit: rights } }],
  }),
  patient,
];

async function open(topic, records = org) {
  const api = serveMetadata(fakeApi(deploymentRoutes), records);
  const { host } = await openSetup(api, `/setup/${topic}`);
  const button = (name) => click(find(host, 'button', name));
  const pick = async (name, text) => {
    await fill(find(host, '[role=combobox]', name), text);
    await find(host, '[role=option]');
    await press('Enter');
  };
  /** Deploys what is under review, and returns the request. */
  const deploy = async (from = 'Review Changes') => {
    if (from) await button(from);
    await shows(host, 'Impact on Access');
    await button('Deploy');
    await shows(host, 'The deployment succeeded.');
    return api.calls('POST /deployments').at(-1).body;
  };
  const deployedFields = async () => (await deploy()).records[0].fields;
  return { api, host, button, pick, deploy, deployedFields };
}

describe('a Setup list', () => {
  it('has loading, error and empty states', async () => {
    await shows(
      (await openSetup(fakeApi({ 'GET /metadata': never }), '/setup/teams')).host,
      'Loading',
    );
    const api = fakeApi({ 'GET /metadata': apiError(500, 'internal', 'It broke.') });
    const { host } = await openSetup(api, '/setup/teams');
    await shows(host, 'It broke.');
    serveMetadata(api, []);
    await click(find(host, 'button', 'Try Again'));
    await shows(host, 'Nothing here yet');
    await expectAccessible(host);
  });

  it('creates a record by keyboard, under a derived name, on the latest version', async () => {
    const { api, host, button, deploy } = await open('teams');
    await button('New');
    await until(() => /Label/.test(nameOf(focusedElement())));
    serveMetadata(api, org, 9);
    await type('Équipe 2');
    await expectAccessible(host);
    await press('Enter');
    expect(await deploy(null)).to.deep.include({
      baseVersion: 9,
      records: [{ type: 'Team', name: 'Equipe_2', label: 'Équipe 2', fields: {} }],
    });
    await until(() => nameOf(focusedElement()) === 'New');
  });

  it('never lets a new record replace one of the same name', async () => {
    const { api, host, button } = await open('teams');
    await button('New');
    await fill(find(host, 'input', /Label/), 'Important');
    await fill(find(host, 'input', /API Name/), 'vip');
    await press('Enter');
    await shows(host, 'The API name vip is in use.');
    expect(api.calls('POST /access/impact')).to.be.empty;
  });

  it('shows what someone else did to the record before replacing it', async () => {
    const { api, host, button, deploy } = await open('teams');
    await button('VIP');
    await fill(find(host, 'input', /Label/), 'Mine');
    serveMetadata(api, [{ ...record('Team', 'VIP'), label: 'Theirs' }], 8);
    await button('Review Changes');
    await shows(host, /Someone else changed this.*label VIP Theirs/);
    expect((await deploy()).records[0].label).to.equal('Mine');
  });

  it('deletes through a deployment, and asks before it drops edits', async () => {
    const { host, button, deploy } = await open('teams');
    await button('VIP');
    await fill(find(host, 'input', /Label/), 'Edited');
    await press('Escape');
    await shows(host, 'Discard your changes?');
    await press('Escape');
    expect(await deploy('Delete')).to.deep.include({
      records: [],
      delete: [{ type: 'Team', name: 'VIP' }],
    });
  });
});

describe('the role tree', () => {
  // Forty branches under one root, each a chain of fifty.
  const parentOf = (index) => (index === 0 ? null : `R${Math.max(index - 40, 0)}`);
  const roles = Array.from({ length: 2000 }, (_, index) =>
    record('Role', `R${index}`, { parent: parentOf(index) }),
  );

  it('folds 2,000 roles, and is walked with the arrow keys', async () => {
    const { host, deployedFields, pick } = await open('roles', roles);
    (await find(host, '[role=treeitem]', 'R0')).focus();
    expect(all(host, '[role=treeitem]')).to.have.length(41);
    await expectAccessible(host);
    await press('ArrowDown', 'ArrowRight', 'ArrowRight');
    expect([nameOf(focusedElement()), focusedElement().ariaLevel]).to.deep.equal(['R41', '3']);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowDown', 'Enter');
    await shows(host, 'Edit R2');
    await pick('Reports To', 'R1999');
    expect(await deployedFields()).to.deep.equal({ parent: 'R1999' });
  });

  it('shows a match with the roles above it', async () => {
    const { host } = await open('roles', roles);
    await fill(find(host, 'input', 'Search this list'), 'R1999');
    await find(host, '[role=treeitem]', 'R1999');
    expect(all(host, '[role=treeitem]')).to.have.length(51);
  });
});

describe('the editor of', () => {
  it('a permission set warns about App_Builder, and leaves shipped sets alone', async () => {
    const { host, button, deployedFields } = await open('permission-sets');
    await shows(host, 'Global View Standard');
    expect(all(host, 'button', 'Global View')).to.be.empty;
    await button('New');
    await fill(find(host, 'input', /Label/), 'Builders');
    await click(find(host, 'input', 'App_Builder'));
    await shows(host, 'App_Builder can read every row through staging');
    expect(await deployedFields()).to.deep.equal({ permissions: ['App_Builder'] });
  });

  it('an app grants rights per role and object, and drops them with the object', async () => {
    const { host, button, deployedFields } = await open('apps');
    await button('Clinic');
    await click(find(host, 'input', 'Control Visibility: Patient'));
    await button('Remove Visit');
    await expectAccessible(host);
    expect(await deployedFields()).to.deep.equal({
      objects: ['Patient'],
      roles: [{ name: 'Nurse', objects: { Patient: { ...rights, controlVisibility: true } } }],
    });
  });

  it('an object adds a field, and offers the restrictions that a new kind clears', async () => {
    const { api, host, button, deploy } = await open('objects');
    api.on('GET /objects/Patient/restrictions.csv', apiError(500, 'internal', 'No export.'));
    await button('Patient');
    await choose(find(host, 'select', 'Record Visibility'), 'By user');
    await button('Add Field');
    await type('Born');
    await choose(all(host, 'select', 'Type')[1], 'Date');
    await expectAccessible(host);
    await button('Review Changes');
    await button('Download Current Restrictions');
    await shows(host, 'No export.');
    expect((await deploy(null)).records[0].fields).to.deep.equal({
      ...patient.fields,
      fields: [...patient.fields.fields, { name: 'Born', type: 'date' }],
      recordVisibility: { kind: 'Users' },
    });
  });

  it('the settings takes a pasted list of extensions and a fractional size', async () => {
    const { host, deployedFields } = await open('settings');
    await click(find(host, 'input', 'Allow public links'));
    await fill(find(host, 'input', /Maximum File Size/), '1.05');
    await fill(find(host, 'input', 'Excluded Extensions'), '.EXE, *.bat');
    await press('Tab');
    await expectAccessible(host);
    expect(await deployedFields()).to.deep.equal({
      publicLinks: true,
      maxFileSize: 1.05,
      allowedFileExtensions: [],
      excludedFileExtensions: ['exe', 'bat'],
    });
  });

  it('a label finds it by its text in the chosen language', async () => {
    const { api, host, button, pick, deploy } = await open('labels');
    api.on('GET /labels/defaults', ({ query }) => ({
      labels: [{ key: 'common.save', text: query.language === 'de' ? 'Speichern' : 'Save' }],
    }));
    await button('New');
    await pick('Language', 'German');
    await pick('Text to Replace', 'speich');
    await shows(host, 'Standard text: Speichern');
    await fill(find(host, 'textarea', /New Text/), 'Sichern');
    expect((await deploy()).records[0]).to.deep.include({
      name: 'common_save_de',
      fields: { key: 'common.save', language: 'de', text: 'Sichern' },
    });
  });

  it('an access test names one subject and one thing', async () => {
    const { api, host, button, pick, deployedFields } = await open('access-tests');
    api.on('GET /users', { users: [{ id: 'u1', name: 'Intern' }] });
    await button('New');
    await fill(find(host, 'input', /Label/), 'No HR');
    await pick('Role', 'sales');
    await choose(find(host, 'select', 'Who'), 'User');
    await pick('User', 'int');
    await pick('Category', 'HR');
    expect(await deployedFields()).to.deep.equal({
      user: 'u1',
      category: 'HR',
      expect: 'hidden',
      description: '',
    });
  });
});
