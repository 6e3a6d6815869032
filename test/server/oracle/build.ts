import { ok, record, type TestServer } from '../../support/server.js';
import { connect } from './connect.js';
import { ADMIN, APPS, KEEPER, PERMISSIONS } from './generate/vocabulary.js';
import { deploymentBetween, metadataOf } from './metadata.js';
import type { File, HeldRecord, Link, Org, Rules, User } from './model/org.js';
import { signedIn } from './model/users.js';
import { keyed } from './random.js';

export const nameOf = (file: File) => `${file.word}.txt`;
export const contentOf = (file: File, version = file.contents.length) =>
  file.contents[version - 1] as string;

export const claimsOf = ({ id, claims, grants }: User) => ({ sub: id, ...claims, records: grants });

const ALL_POWERS = { permissionSets: PERMISSIONS, appRoles: keyed(APPS, () => KEEPER) };
const ALL_GRANTS = { '*': 'edit' } as const;

/** A user whose token, for once, grants everything. Row permissions still bind them. */
export const empowered = (server: TestServer, id = ADMIN, headers = {}) =>
  connect(server, { sub: id, ...ALL_POWERS, records: ALL_GRANTS }, headers);

export const adminOf = (org: Org) => org.users.find(({ id }) => id === ADMIN) as User;

export const empoweredReader = (org: Org) =>
  signedIn(org, { ...adminOf(org), claims: ALL_POWERS, grants: ALL_GRANTS });

/** While data goes in, every row can be written and every category assigned. */
function permissive(rules: Rules): Rules {
  const open = structuredClone({ ...rules, rowPermissions: {} });
  for (const rule of Object.values(open.categoryRules)) rule.active = true;
  for (const object of Object.values(open.objects)) object.defaultRows = 'all';
  return open;
}

async function addRecord(server: TestServer, { id, object, fields, restriction }: HeldRecord) {
  const client = empowered(server, ADMIN, { 'Fileward-App': restriction.app });
  ok(await client.put(`/records/${id}`, { object, fields }));
  const { values } = restriction;
  if (values.length > 0) ok(await client.put(`/records/${id}/visibility`, { values }));
}

async function addFile(server: TestServer, file: File) {
  const uploader = empowered(server, file.uploader);
  const [first, ...others] = file.links as [Link];
  const query = {
    mode: first.mode,
    private: file.privateTo === file.uploader,
    ...(file.category && { category: file.category }),
  };
  file.id = (await uploader.upload(first.record, nameOf(file), query, contentOf(file, 1))).id;
  const route = `/files/${file.id}`;
  const linkRoute = ({ record, mode }: Link) => `/records/${record}${route}?mode=${mode}`;

  if (file.privateTo && !query.private) {
    ok(await empowered(server, file.privateTo).put(`${route}/private`, { private: true }));
  }
  if (file.contents.length > 1) {
    ok(await uploader.post(`${route}/versions?name=${nameOf(file)}`, contentOf(file)));
  }
  for (const link of others) ok(await uploader.put(linkRoute(link)));
  const lastHolder = empowered(server, file.libraryOf ?? file.uploader);
  if (file.libraryOf) {
    ok(await lastHolder.delete(linkRoute(first)));
    Object.assign(file, { links: [], lastLink: first });
  }
  if (file.trashed) ok(await lastHolder.delete(route));
}

async function stageDrafts(server: TestServer, { drafts }: Org) {
  const type = 'RowPermission';
  const entries = Object.entries(drafts);
  if (entries.length === 0) return;
  await empowered(server).deploy(
    entries.flatMap(([name, fields]) => (fields ? [record(type, name, fields)] : [])),
    {
      stage: 'staging',
      delete: entries.flatMap(([name, fields]) => (fields ? [] : [{ type, name }])),
    },
  );
}

/** Puts a user in the directory, or has the server remember the claims of their token. */
export async function introduce(server: TestServer, user: User) {
  const { id, directory, active } = user;
  if (!directory) await connect(server, claimsOf(user)).get('/me');
  else
    ok(await empowered(server).put(`/users/${encodeURIComponent(id)}`, { ...directory, active }));
}

/** Makes the org real, through the HTTP API alone, and gives its files their ids. */
export async function build(server: TestServer, org: Org) {
  const admin = empowered(server);
  const open = permissive(org.rules);
  await admin.deploy(metadataOf(open));
  for (const user of org.users) await introduce(server, { ...user, active: true });
  for (const held of org.records) await addRecord(server, held);
  for (const file of org.files) await addFile(server, file);
  for (const { id, deleted } of org.records) if (deleted) ok(await admin.delete(`/records/${id}`));
  await admin.deploy(deploymentBetween(open, org.rules).records);
  await stageDrafts(server, org);
  for (const user of org.users) if (!user.directory || !user.active) await introduce(server, user);
}
