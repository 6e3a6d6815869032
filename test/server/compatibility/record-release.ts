// Adds this release's data folder to the fixtures, with what the API answers about it:
//   node --import tsx test/server/compatibility/record-release.ts
import Sqlite from 'better-sqlite3';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION } from '../../../server/platform/database/migrate.js';
import { ok, record, SECRET, startTestServer } from '../../support/server.js';
import { ask, RELEASED_DATA } from './released-data.js';

const folder = join(RELEASED_DATA, `format-${FORMAT_VERSION}`);
if (existsSync(folder)) throw new Error(`${folder} is released, and never changes.`);

const dataDir = join(folder, 'data');
const server = await startTestServer({
  demo: true,
  storage: { dataDir, env: { FILEWARD_TOKEN_SECRET: SECRET }, remove: async () => {} },
});
const { demoUsers } = ok(await server.client().get('/sign-in'));
const users: string[] = demoUsers.map(({ id }) => id);
const admin = server.client({ sub: users[0], records: { '*': 'edit' } });

await admin.deploy([record('Settings', 'Org', { publicLinks: true })]);
const versioned = await admin.upload(
  'archive',
  'Verträge 契約.txt',
  { category: 'Legal' },
  'First wording',
);
ok(await admin.post(`/files/${versioned.id}/versions`, 'Second wording'));
ok(await admin.put(`/records/other/files/${versioned.id}`));
ok(await admin.post(`/files/${versioned.id}/public-links`, { password: 'a password' }));
ok(
  await admin.delete(
    `/files/${(await admin.upload('archive', 'trashed.txt', { private: 'true' })).id}`,
  ),
);
ok(
  await admin.delete(
    `/records/archive/files/${(await admin.upload('archive', 'loose.txt')).id}?mode=Isolated`,
  ),
);
await admin.deploy([record('Page', 'Draft')], { stage: 'staging' });
await server.services.jobs.drain();

const { db } = server.services;
const lists = await db.selectFrom('links').select(['record_id', 'mode']).distinct().execute();
const objects = ok(await admin.get('/metadata?type=Object')).records;
const versions = await db.selectFrom('file_versions').selectAll().execute();
const everyonesRoutes = [
  ...lists.map(({ record_id, mode }) => `/records/${record_id}/files?mode=${mode}`),
  ...objects.map(({ name }) => `/objects/${name}/records?limit=2`),
];
const adminRoutes = [
  ...[
    '/audit?limit=200',
    '/metadata',
    '/users',
    '/deployments?limit=2',
    '/trash',
    '/library',
    '/staging',
    '/search?q=wording',
  ],
  ...[`/files/${versioned.id}/versions`, `/files/${versioned.id}/public-links`],
  ...versions.map(({ file_id, version }) => `/files/${file_id}/content?version=${version}`),
];

const answers = [];
const isBrief = (user) => user !== users[0];
for (const [user, routes] of [
  [users[0], adminRoutes],
  ...users.map((id) => [id, everyonesRoutes]),
]) {
  for (const route of routes) {
    const { status, body } = await ask(server, user, route);
    const kept = isBrief(user) ? { total: body.total } : body;
    answers.push({ user, route, status, body: status === 200 ? kept : {} });
  }
}
await server.close();
new Sqlite(join(dataDir, 'fileward.db')).exec('vacuum; pragma wal_checkpoint(truncate)').close();
for (const ending of ['wal', 'shm'])
  rmSync(join(dataDir, `fileward.db-${ending}`), { force: true });
writeFileSync(
  join(folder, 'answers.json'),
  `{"at":${Date.now()},"answers":[\n${answers.map((answer) => JSON.stringify(answer)).join(',\n')}\n]}\n`,
);
