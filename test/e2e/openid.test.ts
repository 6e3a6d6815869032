import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, it } from 'node:test';
import Provider from 'oidc-provider';
import { launchBrowser, openPage, startServer } from '../support/e2e.js';

const CLIENT = { client_id: 'fileward', client_secret: 'the secret of this client' };

let browser, server, listener;
let signsInAs;

/** A real provider, whose login page at once accepts whoever `signsInAs` names. */
function provide(issuer, redirectUri) {
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
  });
  const answer = provider.callback();
  return async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return answer(request, response);
    const grant = new provider.Grant({ accountId: signsInAs, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid');
    const result = signsInAs
      ? { login: { accountId: signsInAs }, consent: { grantId: await grant.save() } }
      : { error: 'access_denied' };
    return provider.interactionFinished(request, response, result);
  };
}

before(async () => {
  listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const issuer = `http://127.0.0.1:${listener.address().port}`;
  const env = {
    FILEWARD_OIDC_ISSUER: issuer,
    FILEWARD_OIDC_CLIENT_ID: CLIENT.client_id,
    FILEWARD_OIDC_CLIENT_SECRET: CLIENT.client_secret,
  };
  [browser, server] = await Promise.all([launchBrowser(), startServer({ demo: false, env })]);
  listener.on('request', provide(issuer, `${server.url}/api/v1/sign-in/openid/callback`));
  const admin = server.clientFor({
    sub: 'admin',
    permissionSets: ['Fileward_User', 'Administrator'],
  });
  const user = { name: 'Ward nurse', permissionSets: ['Fileward_User'] };
  await admin.put('/users/nurse', { json: user });
  await admin.put('/users/leaver', { json: { ...user, active: false } });
});
after(async () => {
  await Promise.all([browser.close(), server.stop()]);
  listener.close();
});

async function signIn(accountId) {
  signsInAs = accountId;
  const { page } = await openPage(browser);
  await page.goto(server.url);
  const callback = page.waitForResponse(/openid\/callback/);
  await page.getByRole('button', { name: /single sign-on|OpenID/i }).click();
  return { page, outcome: new URL((await callback).headers().location).hash };
}

it('signs a directory user in to the console through the provider', async () => {
  const { page, outcome } = await signIn('nurse');
  await page.getByText('Ward nurse').first().waitFor({ state: 'attached' });
  const code = new URLSearchParams(outcome.split('?')[1]).get('code');
  assert.ok(!page.url().includes(code));
  const again = await page.request.post(`${server.url}/api/v1/sign-in/code`, { data: { code } });
  assert.equal(again.status(), 401);
});

for (const [who, accountId, error] of [
  ['a stranger', 'stranger', 'unknown_user'],
  ['a deactivated user', 'leaver', 'unknown_user'],
  ['someone whom the provider refuses', undefined, 'sign_in_failed'],
]) {
  it(`turns away ${who}`, async () => {
    assert.equal((await signIn(accountId)).outcome, `#/setup?error=${error}`);
  });
}

it('refuses an answer to a sign-in that this browser did not begin', async () => {
  const answer = await fetch(`${server.url}/api/v1/sign-in/openid/callback?code=1&state=2`, {
    redirect: 'manual',
  });
  assert.match(answer.headers.get('Location'), /error=sign_in_failed$/);
});
