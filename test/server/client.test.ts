import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defineLabels } from '../../components/client/catalog.js';
import { ApiClient, path } from '../../components/client/client.js';
import { pollDeployment } from '../../components/client/deployments.js';
import { Locale } from '../../components/client/locale.js';

const refusal = (status, code) => Response.json({ error: { code, message: 'No.' } }, { status });

function clientAnswering(answer, options = {}) {
  const requests = [];
  const fetch = (url, init) => {
    requests.push(new Request(url, init));
    return answer(requests.at(-1));
  };
  return {
    requests,
    client: new ApiClient({ server: 'http://host.test/sub/', fetch, ...options }),
  };
}

describe('the API client', () => {
  it('builds the URL, the headers and the body', async () => {
    const options = { token: 't', app: 'Clinic', stage: 'staging', headers: { Extra: '1' } };
    const { client, requests } = clientAnswering(() => Response.json({ ok: true }), options);
    const query = { q: 'a&b', id: [1, 2], absent: undefined, none: null, off: false };
    const answer = await client.put(path`/files/${'a/b?'}`, { query, json: { title: 'é' } });
    const [request] = requests;
    assert.deepEqual(answer, { ok: true });
    assert.equal(
      request.url,
      'http://host.test/sub/api/v1/files/a%2Fb%3F?q=a%26b&id=1&id=2&off=false',
    );
    assert.deepEqual(await request.json(), { title: 'é' });
    assert.deepEqual(Object.fromEntries(request.headers), {
      authorization: 'Bearer t',
      'content-type': 'application/json',
      extra: '1',
      'fileward-app': 'Clinic',
      'fileward-stage': 'staging',
    });
  });

  it('refuses an id that would address another route', () => {
    assert.throws(() => path`/records/${'..'}/files`, { code: 'invalid_id' });
  });

  it('renews the token once for requests that get 401 together', async () => {
    let issued = 0;
    const { client } = clientAnswering(
      ({ headers }) =>
        headers.get('Authorization') === 'Bearer t2' ? Response.json(1) : refusal(401, 'expired'),
      { getToken: async () => `t${++issued}` },
    );
    assert.deepEqual(await Promise.all([client.get('/a'), client.get('/b')]), [1, 1]);
    assert.equal(issued, 2);
  });

  it('gives up after the second 401', async () => {
    const { client, requests } = clientAnswering(() => refusal(401, 'expired'), {
      getToken: () => 'stale',
    });
    await assert.rejects(client.get('/me'), { status: 401, code: 'expired', message: 'No.' });
    assert.equal(requests.length, 2);
  });

  it('asks again after getToken has failed', async () => {
    let calls = 0;
    const getToken = async () => (calls++ ? 't' : Promise.reject(new Error('Host is down')));
    const { client } = clientAnswering(() => new Response(null, { status: 204 }), { getToken });
    await assert.rejects(client.get('/me'), /Host is down/);
    assert.equal(await client.get('/me'), undefined);
  });

  it('sends a stream, once', async () => {
    const { client, requests } = clientAnswering(() => refusal(401, 'expired'), {
      getToken: () => 'stale',
    });
    await assert.rejects(client.post('/x', { body: new Blob(['bytes']).stream() }), {
      status: 401,
    });
    assert.deepEqual(await Promise.all(requests.map((request) => request.text())), ['bytes']);
  });

  it("tells a proxy's page, an outage and a cancellation apart", async () => {
    for (const status of [200, 502]) {
      const { client } = clientAnswering(() => new Response('<html>', { status }));
      await assert.rejects(client.get('/me'), { status, code: 'unexpected_response' });
    }
    const { client } = clientAnswering(() => Promise.reject(new TypeError('fetch failed')));
    await assert.rejects(client.get('/me'), { status: 0, code: 'network_error' });
    await assert.rejects(client.get('/me', { signal: AbortSignal.abort() }), {
      name: 'AbortError',
    });
  });
});

describe('polling a deployment', () => {
  const state = (status, done) => Response.json({ status, done });

  it('rides out a restart of the server', async () => {
    const answers = [state('Pending', false), refusal(503, 'down'), state('Failed', true)];
    const { client } = clientAnswering(() => answers.shift());
    const seen = [];
    await pollDeployment(client, 'd', {
      interval: 1,
      onProgress: ({ status }) => seen.push(status),
    });
    assert.deepEqual(seen, ['Pending', 'Failed']);
  });

  it('stops on a refusal, on a lasting outage, and when aborted', async () => {
    for (const status of [404, 503]) {
      const { client } = clientAnswering(() => refusal(status, 'no'));
      await assert.rejects(pollDeployment(client, 'd', { interval: 0 }), { status });
    }
    const stop = new AbortController();
    const { client } = clientAnswering(() => state('Pending', false));
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    await assert.rejects(pollDeployment(client, 'd', options), { name: 'AbortError' });
  });
});

describe('a locale', () => {
  const { count, hello } = defineLabels('demo', {
    count: { one: '{count} file', other: '{count} files' },
    hello: 'Hello {name}',
  });
  const counts = (locale, ...numbers) => numbers.map((n) => locale.text(count, { count: n }));

  it("picks plural forms by the language's rules", () => {
    assert.deepEqual(counts(new Locale(), 0, 1, 1200), ['0 files', '1 file', '1,200 files']);
    const french = { 'demo.count.one': '{count} fichier', 'demo.count.other': '{count} fichiers' };
    assert.deepEqual(counts(new Locale('fr', french), 0, 2), ['0 fichier', '2 fichiers']);
    assert.match(counts(new Locale('fr', french), 1e6)[0], /fichiers$/);
  });

  it('keeps English plurals right where nothing, or only one form, is translated', () => {
    assert.deepEqual(counts(new Locale('ru'), 1, 21), ['1 file', '21 files']);
    const overridden = new Locale('en-GB', { 'demo.count.other': '{count} documents' });
    assert.deepEqual(counts(overridden, 1, 2), ['1 file', '2 documents']);
  });

  it('inserts values as they are', () => {
    assert.equal(new Locale().text(hello, { name: '$& {name}' }), 'Hello $& {name}');
  });

  it('formats sizes and days', () => {
    const sizes = [1, 1536, 250 * 2 ** 20].map((bytes) => new Locale().size(bytes));
    assert.deepEqual(sizes, ['1 byte', '1.5 kB', '250 MB']);
    assert.equal(new Locale('de').date('2026-03-01'), '01.03.2026');
  });
});
