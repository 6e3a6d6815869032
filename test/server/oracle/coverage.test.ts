import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ok, startTestServer } from '../../support/server.js';
import { DOORS } from './doors.js';

/** The routes that need no door, by the reason. */
const WITHOUT_A_DOOR = {
  'They say nothing of any file or record.': [
    'GET /me',
    'GET /labels',
    'GET /labels/defaults',
    'GET /metadata/schemas',
    'GET /pages',
    'GET /sign-in',
    'GET /sign-in/openid',
    'GET /sign-in/openid/callback',
    'POST /sign-in/code',
    'POST /sign-in/demo',
    'OPTIONS /uploads',
  ],
  'They change rules or users, and the doors check what follows from that.': [
    'PUT /users/{id}',
    'POST /deployments',
    'POST /deployments/{id}/cancel',
    'POST /deployments/{id}/rollback',
    'POST /staging/discard',
    'POST /staging/publish',
  ],
  'They are imports, for an Administrator only, and report on what the importer sent.': [
    'POST /imports/roles/preview',
    'POST /imports/users/preview',
    'POST /imports/users',
    'POST /imports/files',
    'PUT /imports/files/{documentId}/versions/{versionId}',
    'POST /objects/{name}/imports/preview',
    'POST /objects/{name}/imports',
    'GET /record-imports/{id}',
  ],
  "They concern only the progress of the caller's own upload.": [
    'GET /uploads/{id}',
    'DELETE /uploads/{id}',
  ],
  'It is the landing page, which has a door, with a password.': ['POST /shared/{secret}'],
};

it('has a door, or a reason to have none, for each route in the OpenAPI document', async (t) => {
  const server = await startTestServer();
  t.after(() => server.close());
  const { paths } = ok(await server.client().get('/openapi.json'));
  const routes = Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const withDoor = new Set([...DOORS.values()].flatMap((door) => door.routes));
  const listed = [...withDoor, ...Object.values(WITHOUT_A_DOOR).flat()];

  const unlisted = routes.filter((route) => !listed.includes(route));
  assert.deepEqual(unlisted, [], `Add a door or a reason for ${unlisted}. See docs/testing.md.`);
  assert.deepEqual(listed.sort(), routes.sort());
});
