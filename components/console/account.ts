import type { ReactiveControllerHost } from 'lit';
import { ApiError } from '../client/api-error.js';
import { ApiClient, type ClientOptions } from '../client/client.js';
import { getMe } from '../client/me.js';
import {
  getDemoToken,
  getSignInOptions,
  openIdUrl,
  redeemCode,
  type SignInOptions,
} from '../client/sign-in.js';
import type { Stage } from './console-context.js';
import { currentRoute, href, navigate } from './route.js';
import { Stored } from './stored.js';

/** Kept per browser tab, so that two tabs can show two users side by side. */
interface Visit {
  token: string;
  demoUserId: string;
  app: string;
  stage: Stage;
  viewAs: string;
  /** Keeps the demo from signing its first user straight back in. */
  signedOut: boolean;
  /** The address to come back to from the OpenID Connect provider. */
  returnTo: string;
}

/** Who is signed in to the console, and in which app, stage and view. */
export class Account {
  /** Undefined until the server has said how one may sign in. */
  options?: SignInOptions;
  /** Why the last sign-in failed or ended. */
  problem?: unknown;
  starting = true;

  private readonly stored = new Stored<Visit>('sessionStorage', 'fileward.visit');

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly server: () => string,
  ) {}

  get visit(): Partial<Visit> {
    return this.stored.value;
  }

  /** What requests are sent with, apart from the app. */
  get clientOptions(): ClientOptions {
    const { token, stage, viewAs } = this.visit;
    return {
      server: this.server(),
      token,
      getToken: token ? this.renew : undefined,
      stage: stage === 'staging' ? stage : undefined,
      headers: viewAs ? { 'Fileward-View-As': encodeURIComponent(viewAs) } : undefined,
    };
  }

  private get anonymous(): ApiClient {
    return new ApiClient({ server: this.server() });
  }

  /** Finds out how one may sign in, and does so where the address or the demo allows it. */
  async start(): Promise<void> {
    const outcome = outcomeInAddress();
    // A code must not stay in the address bar or the history.
    if (outcome) navigate(this.visit.returnTo || href('/'), { replace: true });
    this.starting = true;
    this.host.requestUpdate();
    await this.attempt(async () => {
      this.options = await getSignInOptions(this.anonymous);
      const { token, signedOut } = this.visit;
      const demoUser = this.options.demoUsers?.[0];
      if (outcome) {
        // A link that fails must say so, not leave the previous user signed in.
        this.replace({ signedOut: true });
        if ('error' in outcome) throw new ProviderRefusal(outcome.error);
        this.replace({ token: await redeemCode(this.anonymous, outcome.code) });
      } else if (demoUser && !token && !signedOut) await this.becomeDemoUser(demoUser.id);
    });
    this.starting = false;
    this.host.requestUpdate();
  }

  change(changes: Partial<Pick<Visit, 'app' | 'stage' | 'viewAs'>>): void {
    this.replace({ ...this.visit, ...changes });
  }

  async becomeDemoUser(demoUserId: string): Promise<void> {
    this.replace({ token: await getDemoToken(this.anonymous, demoUserId), demoUserId });
  }

  async signInWithToken(pasted: string): Promise<void> {
    // A terminal may have wrapped the token, and a header cannot carry anything but ASCII.
    const token = pasted.replace(/^\s*Bearer\s/i, '').replace(/[^\w.-]/g, '');
    await getMe(this.anonymous.with({ token }));
    this.replace({ token });
  }

  signInWithOpenId(): void {
    this.replace({ returnTo: location.hash });
    location.assign(openIdUrl(this.anonymous));
  }

  signOut(): void {
    this.replace({ signedOut: true });
  }

  /** Runs one way of signing in, and keeps its failure for the sign-in page to show. */
  async attempt(signIn: () => Promise<void>): Promise<void> {
    this.problem = undefined;
    await signIn().catch((error: unknown) => (this.problem = error));
    this.host.requestUpdate();
  }

  /** Called after a 401. Only the demo can get a new token by itself. */
  private readonly renew = async (): Promise<string> => {
    const { demoUserId } = this.visit;
    if (demoUserId && this.options?.demoUsers) return getDemoToken(this.anonymous, demoUserId);
    this.signOut();
    throw (this.problem = new ApiError(401, SESSION_ENDED, 'The session has ended.'));
  };

  private replace(visit: Partial<Visit>): void {
    this.stored.value = visit;
    this.host.requestUpdate();
  }
}

export const SESSION_ENDED = 'session_ended';

/** A failed single sign-on. Anyone can write its code into a link, so it is never shown as text. */
export class ProviderRefusal extends Error {
  constructor(readonly code: string) {
    super('Single sign-on failed.');
  }
}

/** What a setup link or the OpenID Connect provider sent the browser here with. */
export function outcomeInAddress(): { code: string } | { error: string } | undefined {
  const { path, query } = currentRoute();
  if (path !== '/setup') return undefined;
  const [code, error] = [query.get('code'), query.get('error')];
  if (code) return { code };
  return error ? { error } : undefined;
}
