import type { ReactiveControllerHost } from 'lit';
import { hasStatus } from '../client/api-error.js';
import { ApiClient, type ClientOptions } from '../client/client.js';
import { getMe, type Me } from '../client/me.js';
import { getApps, type AppInfo } from '../client/records.js';

/** The user and their apps, as the server sees them under one token, stage and view. */
export class Identity {
  /** While another user loads this is still the previous one, so that the header stays in place. */
  value?: { me: Me; apps: AppInfo[] };
  error?: unknown;
  loading = true;

  private options: ClientOptions = {};
  private requests = 0;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Loads the user anew if these options name another one. */
  follow(options: ClientOptions): void {
    if (JSON.stringify(options) === JSON.stringify(this.options)) return;
    this.options = options;
    this.loading = true;
    if (options.token) void this.refresh();
    else {
      this.requests++;
      this.value = undefined;
    }
  }

  async refresh(): Promise<void> {
    const request = ++this.requests;
    const client = new ApiClient(this.options);
    try {
      const [me, apps] = await Promise.all([getMe(client), getApps(client)]);
      if (request !== this.requests) return;
      this.value = { me, apps };
      this.error = undefined;
    } catch (error) {
      // An outage during a refresh is no reason to take away the screen that is being worked on.
      const keepsScreen = !this.loading && this.value && !hasStatus(error, 403);
      if (request !== this.requests || keepsScreen) return;
      this.value = undefined;
      this.error = error;
    }
    this.loading = false;
    this.host.requestUpdate();
  }
}
