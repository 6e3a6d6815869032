import type { ReactiveController } from 'lit';
import { hasStatus } from '../../client/api-error.js';
import { pollDeployment, type Deployment } from '../../client/deployments.js';
import type { BaseElement } from '../../ui/base-element.js';
import { reloadLabels } from '../../ui/language.js';

export interface RunHooks {
  /** The server has the deployment, and finishes it whatever becomes of this page. */
  onAccepted?: (id: string) => void;
  onDone: (deployment: Deployment) => void;
}

/** Follows one deployment at a time to its outcome, and then fires `deploymentdone`. */
export class DeploymentRun implements ReactiveController {
  busy = false;
  latest?: Deployment;
  error?: unknown;
  /** The accepted deployment whose outcome is still unknown. */
  awaited?: string;

  private polling?: AbortController;

  constructor(
    private readonly host: BaseElement,
    private readonly hooks: RunHooks,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.awaited) void this.follow(this.awaited);
  }

  hostDisconnected(): void {
    this.polling?.abort();
  }

  async start(enqueue: () => Promise<{ id: string }>): Promise<void> {
    if (this.busy || this.awaited) return;
    this.update({ busy: true });
    try {
      const { id } = await enqueue();
      this.hooks.onAccepted?.(id);
      await this.follow(id);
    } catch (error) {
      this.update({ error });
    }
  }

  async follow(id: string): Promise<void> {
    this.awaited = id;
    if (!this.host.isConnected) return;
    const { signal } = (this.polling = new AbortController());
    const onProgress = (latest: Deployment): void => this.update({ busy: true, latest });
    this.update({ busy: true });
    try {
      this.finish(await pollDeployment(this.host.client, id, { signal, onProgress }));
    } catch (error) {
      if (signal.aborted) return;
      if (hasStatus(error, 404)) this.awaited = undefined;
      this.update({ error });
    }
  }

  /** Forgets the last outcome. */
  clear(): void {
    this.update({});
  }

  private finish(deployment: Deployment): void {
    this.awaited = undefined;
    this.update({ latest: deployment });
    if (deployment.changes.some(({ type }) => type === 'Label')) reloadLabels();
    const init = { detail: { deployment }, bubbles: true, composed: true };
    this.host.dispatchEvent(new CustomEvent('deploymentdone', init));
    this.hooks.onDone(deployment);
  }

  private update(state: { busy?: boolean; latest?: Deployment; error?: unknown }): void {
    this.busy = state.busy ?? false;
    this.latest = state.latest;
    this.error = state.error;
    this.host.requestUpdate();
  }
}

/** Whether the deployment failed because another one came first. */
export function isStale({ failures }: Deployment): boolean {
  return failures.some(({ code }) => code === 'stale_version');
}
