import assert from 'node:assert/strict';
import { ok } from '../../../support/server.js';
import { contentOf, empowered, empoweredReader } from '../build.js';
import { callerFor } from '../callers.js';
import { changeSomething } from '../changes.js';

import { hasIsolatedLink, isKeeper, seesFile } from '../model/files.js';
import type { File, User } from '../model/org.js';
import { isReadOnly, onRecord, turnedAwayWith } from '../model/users.js';
import { assertSameSet, idsOf, send, type Door, type Visit } from '../visit.js';

const CREATE = 'POST /files/{id}/public-links';
const LIST = 'GET /files/{id}/public-links';
const REVOKE = 'DELETE /public-links/{id}';
const LANDING = 'GET /shared/{secret}';
const CONTENT = 'GET /shared/{secret}/content';

/** Trashes the file or makes it private, and undoes that. Its links must stay dead. */
async function restrictBriefly({ server, org, random, note }: Visit, file: File) {
  if (!seesFile(empoweredReader(org), file)) return false;
  const [admin, route] = [empowered(server), `/files/${file.id}`];
  const marks = file.privateTo === null && hasIsolatedLink(file) && random.chance(0.5);
  note(marks ? 'private for a moment' : 'trashed for a moment');
  ok(await (marks ? admin.put(`${route}/private`, { private: true }) : admin.delete(route)));
  ok(
    await (marks
      ? admin.put(`${route}/private`, { private: false })
      : admin.post(`${route}/restore`)),
  );
  return true;
}

async function assertOpens(visit: Visit, file: File, secret: string, ended: boolean) {
  const { server, org, reader } = visit;
  const user = org.users.find(({ id }) => id === reader.id) as User;
  const creator = { ...onRecord(org, user), grants: reader.grants, app: reader.app };
  const works = !ended && org.rules.publicLinks && seesFile(creator, file);
  for (const route of [LANDING, CONTENT]) {
    visit.expected(route, [file], () => works);
    const { status, body } = await send(server.client(), route, { secret });
    assert.equal(status, works ? 200 : 404, route);
    assert.equal(JSON.stringify(body).includes(file.word), works);
    if (works && route === CONTENT) assert.equal(body, contentOf(file));
  }
}

export default {
  routes: [CREATE, LIST, REVOKE, LANDING, CONTENT],
  share: 0.25,
  writes: true,
  prefers: (reader) =>
    reader.org.files.some((file) => seesFile(reader, file) && isKeeper(reader, file)),
  async check(visit) {
    const { org, reader, random } = visit;
    const kept = (file: File) => seesFile(reader, file) && isKeeper(reader, file);
    for (const file of visit.some(org.files, kept)) {
      const [id, visible] = [file.id, seesFile(reader, file)];
      const refusals = { 403: !isKeeper(reader, file) || !org.rules.publicLinks };
      const created = await visit.write(CREATE, { id, body: {} }, { visible, refusals });
      const mayList = { visible, refusals: { 403: !isKeeper(reader, file) || isReadOnly(reader) } };
      const listed = await visit.read(LIST, { id }, mayList);
      if (!created) continue;
      assertSameSet(idsOf(listed?.body.links), [created.body.id]);

      const secret = created.body.url.split('/').at(-1);
      await assertOpens(visit, file, secret, false);
      const link = { id: created.body.id };
      const stranger = org.users
        .map((user) => callerFor(visit.server, org, user))
        .find((one) => !turnedAwayWith(one.reader) && !isKeeper(one.reader, file));
      if (stranger) await visit.as(stranger).write(REVOKE, link, { visible: false });

      const ended = await random.pick([
        () => visit.write(REVOKE, link, { visible: true }).then(() => true),
        () => restrictBriefly(visit, file),
        () => changeSomething(visit).then(() => false),
      ])();
      await assertOpens(visit, file, secret, ended);
    }
  },
} satisfies Door;
