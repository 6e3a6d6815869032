// What Fileward's lists are compared with, behind the same HTTP server and token check.
import { createMongoAbility, type MongoAbility } from '@casl/ability';
import Sqlite from 'better-sqlite3';
import { Hono, type Context } from 'hono';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import pg from 'pg';
import { listen } from '../../server/http/listen.js';
import { Tokens } from '../../server/identity/tokens.js';
import { readConfig } from '../../server/platform/config.js';
import { CATEGORIES, permittedRoles, range, roleOf } from './org.js';
import { listWithPolicy } from './row-level-security.js';
import { postgresUrl } from './workbench.js';

const [dataDir = ''] = process.argv.slice(2);
const tokens = new Tokens(readConfig({ dataDir }));
const pool = new pg.Pool({ connectionString: postgresUrl(), options: '-c role=app -c jit=off' });
const db = new Sqlite(join(dataDir, 'fileward.db'), { readonly: true });

/** Only what the rules need, from a covering index, already in order. */
const fetchAll = db.prepare<[string], { file_id: string }>(`
  select file_id, category_id, private_owner from links
  where record_id = ? and mode = 'Isolated' and trashed = 0 order by created_at desc`);
const fetchFile = db.prepare('select * from files where id = ?');
const categoryId = db.prepare('select id from categories where name = ?').pluck();

async function userOf({ req }: Context): Promise<{ id: string; role: string }> {
  const { sub } = await tokens.verify(req.header('Authorization')?.slice('Bearer '.length) ?? '');
  return { id: sub, role: roleOf(sub) };
}

const abilities = new Map<string, MongoAbility>();

function abilityOf({ id, role }: { id: string; role: string }): MongoAbility {
  const categories = range(CATEGORIES)
    .filter((category) => permittedRoles(category).includes(role))
    .map((category) => categoryId.get(`Category ${category}`));
  const conditions = { category_id: { $in: [0, ...categories] }, private_owner: { $in: ['', id] } };
  const ability = createMongoAbility<MongoAbility>(
    [{ action: 'read', subject: 'File', conditions }],
    { detectSubjectType: () => 'File' },
  );
  abilities.set(id, ability);
  return ability;
}

let bytes = new Uint8Array();

const app = new Hono()
  .get('/policy/:record', async (context) =>
    context.json(await listWithPolicy(pool, await userOf(context), context.req.param('record'))),
  )
  .get('/casl/:record', async (context) => {
    const user = await userOf(context);
    const ability = abilities.get(user.id) ?? abilityOf(user);
    const visible = fetchAll
      .all(context.req.param('record'))
      .filter((link) => ability.can('read', link));
    const files = visible.slice(0, 50).map(({ file_id }) => fetchFile.get(file_id));
    return context.json({ files, total: visible.length });
  })
  .put('/bare', async (context) => {
    bytes = new Uint8Array(await context.req.arrayBuffer());
    return context.body(null, 204);
  })
  .get('/bare', async () => {
    // Like Fileward, it answers requests that arrive together in one go, which is quicker.
    await setImmediate();
    return new Response(bytes, { headers: { 'Content-Type': 'application/json' } });
  });

console.log((await listen(app, { host: '127.0.0.1', port: 0 })).url);
