import { ok, record, startTestServer } from '../../support/server.js';

export const STAGING = { 'Fileward-Stage': 'staging' };

const DEAL_FIELDS = [
  { name: 'name', type: 'text' },
  { name: 'country', type: 'picklist' },
  { name: 'amount', type: 'number' },
  { name: 'closed', type: 'date' },
  { name: 'won', type: 'checkbox' },
  { name: 'parent', type: 'lookup' },
];

const DEALS = {
  lyon: { name: 'Lyon', country: 'France', amount: 10, won: true },
  nice: { name: 'Nice', country: 'France', amount: 30, won: false, parent: 'lyon' },
  bonn: { name: 'Bonn', country: 'Germany', amount: 200, won: true, parent: 'lyon' },
  vigo: { name: 'Vigo', country: 'Spain', amount: 3000, won: true },
  none: { name: 'Nowhere' },
};

export const dealObject = (fields = {}) =>
  record('Object', 'Deal', { fields: DEAL_FIELDS, defaultRows: 'none', ...fields });

export const dealsWithout = (field: string) =>
  dealObject({ fields: DEAL_FIELDS.filter(({ name }) => name !== field) });

export const permission = (group: string, filter: object) =>
  record('RowPermission', group, { object: 'Deal', group, filter });

export const countryIs = (value: unknown) => ({ field: 'country', op: 'eq', value });

export const part = (kind: string, id: string, rest = {}) => ({ kind, id, title: id, ...rest });

export const figure = (id: string, rest = {}) => part('figure', id, { object: 'Deal', ...rest });

export const COUNTRY = { name: 'Country', object: 'Deal', field: 'country' };

/** A page whose home has one section of these tiles. */
export const pageOf = (name: string, tiles: object[], rest = {}) =>
  record('Page', name, {
    filters: [COUNTRY],
    parts: [part('section', 'main', { parts: tiles })],
    ...rest,
  });

/** Five deals, and users of each kind. All but `germany` and `outsider` are in the France group. */
export async function startSales() {
  const server = await startTestServer();
  const member = (id: string, permissionSets: string[] = [], claims = {}) =>
    server.as(id, { permissionSets, groups: ['France'], appRoles: { Sales: 'Rep' }, ...claims });
  const admin = member('admin', ['Administrator']);
  await admin.deploy([
    dealObject(),
    record('App', 'Sales', {
      objects: ['Deal'],
      roles: [{ name: 'Rep', objects: { Deal: { controlVisibility: true } } }],
    }),
    ...['France', 'Germany'].flatMap((name) => [
      record('Group', name),
      permission(name, countryIs(name)),
    ]),
  ]);
  for (const [id, fields] of Object.entries(DEALS)) {
    ok(await admin.put(`/records/${id}`, { object: 'Deal', fields }));
  }
  return {
    server,
    member,
    admin,
    builder: member('builder', ['App_Builder']),
    validator: member('validator', ['Validator']),
    france: member('france'),
    germany: member('germany', [], { groups: ['Germany'] }),
    outsider: server.as('outsider'),
  };
}

export type Sales = Awaited<ReturnType<typeof startSales>>;
