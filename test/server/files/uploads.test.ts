import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { before, describe, it } from 'node:test';
import { MEGABYTE } from '../../../server/platform/units.js';
import { assertError, ok, record, type Client } from '../../support/server.js';
import { blobKeys, list, MEDICAL, namesIn, settings, until, useOrg } from './org.js';

function send(user: Client, recordId: string, query: object, body: unknown = 'x') {
  const search = new URLSearchParams({ mode: 'Isolated', name: 'a.pdf', ...query });
  return user.post(`/records/${recordId}/files?${search}`, body);
}

describe('uploads', () => {
  const org = useOrg({ listening: true });

  /** An upload whose first bytes have reached the store, and which waits for the rest. */
  async function halfSent(recordId: string) {
    const stored = (await blobKeys(org.server)).length;
    const upload = request(
      `${org.server.url}/api/v1/records/${recordId}/files?mode=Isolated&name=a.pdf`,
      {
        method: 'POST',
        headers: { Authorization: `Bearer ${await org.clerk.token}`, 'Content-Length': 8 },
      },
    );
    upload.on('error', () => {}).write('half');
    await until(async () => (await blobKeys(org.server)).length > stored);
    return upload;
  }

  it('stores a decomposed name as NFC, where typing finds it', async () => {
    const file = await org.doctor.upload('nfc', 'Fo\u0308rmlich.pdf');
    assert.deepEqual(
      [file.name, file.contentType, file.createdByName],
      ['Förmlich.pdf', 'application/pdf', 'Doctor on call'],
    );
    await until(async () => (await list(org.clerk, 'nfc', { q: 'Förmlich' })).total === 1);
  });

  it('keeps files of the same name side by side', async () => {
    for (const name of ['a.pdf', 'a.pdf', 'A.pdf']) await org.clerk.upload('twins', name);
    assert.deepEqual(namesIn(await list(org.clerk, 'twins')), ['A.pdf', 'a.pdf', 'a.pdf']);
  });

  it('refuses a bad name, saying why', async () => {
    const causes = {
      '': /empty/,
      '..': /empty/,
      '../a.pdf': /path/,
      'C:\\a.pdf': /path/,
      'a\r\nb.pdf': /control/,
      'a\u202Efdp.exe': /control/,
      ['a'.repeat(256)]: /longer than 255/,
    };
    for (const [name, cause] of Object.entries(causes)) {
      assertError(await send(org.clerk, 'bad', { name }), 400, 'invalid_name', cause);
    }
    assert.equal((await list(org.clerk, 'bad')).total, 0);
  });

  it('restricts a file as it arrives, for those who may', async () => {
    assertError(await send(org.reader, 'gated', {}), 403, 'not_allowed');
    assertError(await send(org.doctor, 'gated', { category: MEDICAL }), 403, 'missing_permission');
    assertError(await send(org.admin, 'gated', { category: 'Nope' }), 422, 'unknown_category');
    assertError(
      await send(org.clerk, 'gated', { private: true, mode: 'Standard' }),
      409,
      'not_isolated',
    );
    assert.equal(
      ok(await send(org.admin, 'gated', { category: 'medical records' })).category,
      MEDICAL,
    );
    assert.deepEqual(
      [(await list(org.clerk, 'gated')).total, (await list(org.doctor, 'gated')).total],
      [0, 1],
    );
  });

  it('leaves nothing behind when the connection drops half-way', async () => {
    const stored = await blobKeys(org.server);
    (await halfSent('dropped')).destroy();
    await until(async () => (await blobKeys(org.server)).length === stored.length);
    assert.equal((await list(org.clerk, 'dropped')).total, 0);
  });

  it('obeys a rule that was deployed while the bytes were on their way', async () => {
    const stored = await blobKeys(org.server);
    const upload = await halfSent('late');
    await org.admin.deploy([settings({ excludedFileExtensions: ['pdf'] })]);
    const [response] = await once(upload.end('rest'), 'response');
    assert.equal(response.resume().statusCode, 422);
    assert.deepEqual(await blobKeys(org.server), stored);
  });

  it('takes a file at the size limit, and nothing of one a byte over, declared or not', async () => {
    await org.admin.deploy([settings({ maxFileSize: 1 })]);
    const { id } = ok(await send(org.clerk, 'sized', {}, Buffer.alloc(MEGABYTE)), 201);
    const stored = await blobKeys(org.server);
    const over = Buffer.alloc(MEGABYTE + 1);
    for (const body of [() => over, () => new Blob([over]).stream()]) {
      assertError(await send(org.clerk, 'sized', {}, body()), 413, 'file_too_large', /1 MB/);
      assertError(await org.clerk.post(`/files/${id}/versions`, body()), 413, 'file_too_large');
    }
    assert.deepEqual(
      [await blobKeys(org.server), (await list(org.clerk, 'sized')).total],
      [stored, 1],
    );
  });
});

describe('upload rules', () => {
  const org = useOrg();
  const inApp = { appRoles: { Clinic: 'Staff' } };
  const limits = async (user: Client, recordId: string) =>
    ok(await user.get(`/records/${recordId}/files-overview`)).limits;

  before(async () => {
    await org.admin.deploy([
      settings({ excludedFileExtensions: [' .EXE'] }),
      record('Object', 'Patient'),
      record('App', 'Clinic', {
        objects: ['Patient'],
        roles: [{ name: 'Staff', objects: { Patient: { update: true } } }],
      }),
      record('UploadRule', 'Clerks', {
        roles: ['Clerk'],
        allowedFileExtensions: ['pdf', 'txt', 'exe', 'gz'],
        maxFileSize: 5,
      }),
      record('UploadRule', 'Patients', {
        objects: ['Patient'],
        allowedFileExtensions: ['PDF', 'tar.gz', 'png'],
        maxFileSize: 2,
      }),
      record('UploadRule', 'Retired', { active: false, excludedFileExtensions: ['pdf'] }),
    ]);
    ok(await org.admin.put('/records/patient', { object: 'Patient', fields: {} }));
  });

  it('hold for uploads, new versions and renames', async () => {
    const { id } = await org.clerk.upload('acct', 'a.PDF');
    for (const name of ['a.exe', 'a.pdf.EXE', 'a.exe. ', 'a.png', 'pdf']) {
      assertError(await send(org.clerk, 'acct', { name }), 422, 'blocked_extension');
      assertError(
        await org.clerk.post(`/files/${id}/versions?${new URLSearchParams({ name })}`, 'x'),
        422,
        'blocked_extension',
      );
      assertError(await org.clerk.patch(`/files/${id}`, { name }), 422, 'blocked_extension');
    }
    const { name, version } = ok(await org.clerk.get(`/files/${id}`));
    assert.deepEqual([name, version], ['a.PDF', 1]);
  });

  it('hold for a restored version', async () => {
    const { id } = await org.doctor.upload('acct', 'a.png');
    ok(await org.doctor.post(`/files/${id}/versions?name=a.pdf`, 'x'));
    assertError(await org.clerk.post(`/files/${id}/versions/1/restore`), 422, 'blocked_extension');
  });

  it("bind an object's records, however a file gets there", async () => {
    const doctor = org.server.as('doctor', { role: 'Doctor', ...inApp });
    assertError(
      await send(doctor, 'patient', { name: 'a.txt' }),
      422,
      'blocked_extension',
      /pdf, tar.gz, png/,
    );
    const text = await doctor.upload('acct', 'a.txt');
    assertError(await doctor.put(`/records/patient/files/${text.id}`), 422, 'blocked_extension');
    const { id } = await doctor.upload('acct', 'a.png');
    ok(await doctor.put(`/records/patient/files/${id}`));
    assertError(await doctor.patch(`/files/${id}`, { name: 'a.txt' }), 422, 'blocked_extension');
    // A refusal would tell this user of a record that they cannot see.
    ok(await org.doctor.patch(`/files/${id}`, { name: 'a.txt' }));
  });

  it('reach the element as one set of limits', async () => {
    assert.deepEqual(await limits(org.doctor, 'acct'), {
      allowedExtensions: null,
      excludedExtensions: ['exe'],
      maxFileSize: null,
    });
    assert.deepEqual(await limits(org.server.as('clerk', { role: 'Clerk', ...inApp }), 'patient'), {
      allowedExtensions: ['pdf', 'tar.gz'],
      excludedExtensions: ['exe'],
      maxFileSize: 2,
    });
  });

  it('must name roles and objects that exist', async () => {
    const { failures } = await org.admin.tryDeploy([
      record('UploadRule', 'Bad', { roles: ['Nobody'], objects: ['Nothing'] }),
    ]);
    assert.match(JSON.stringify(failures), /Nobody/);
    assert.match(JSON.stringify(failures), /Nothing/);
  });
});
