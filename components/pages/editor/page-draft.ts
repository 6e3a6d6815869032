import { ApiError } from '../../client/api-error.js';
import { deployAndWait } from '../../client/deployments.js';
import type { PageFields, PageRecord } from '../../client/pages.js';
import { Org } from '../../setup/editor/org.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';

/** A draft is written in a few milliseconds, and the editor waits for each. */
const POLL_INTERVAL = 30;

const refusal = (message: string): ApiError => new ApiError(422, 'not_saved', message);

/** Writes a page to staging, or deletes it there. Fails with every problem that the server found. */
export async function stagePage(
  host: BaseElement,
  org: Org,
  name: string,
  page: PageRecord | null,
): Promise<void> {
  const change = page ? { records: [page] } : { records: [], delete: [{ type: 'Page', name }] };
  const { success, failures } = await deployAndWait(
    host.client,
    { ...change, stage: 'staging', baseVersion: org.version },
    { interval: POLL_INTERVAL },
  );
  if (success) return;
  throw refusal([host.t(labels.notSaved), ...failures.map(({ problem }) => problem)].join(' '));
}

/** One page in staging. Edits are saved one after another, and never over someone else's. */
export class PageDraft {
  org?: Org;
  error?: unknown;
  unsaved = 0;

  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: BaseElement & { name: string },
    private readonly onChange: () => void,
  ) {}

  get page(): PageRecord | undefined {
    return this.org?.find<PageFields>('Page', this.host.name);
  }

  async load(): Promise<void> {
    this.error = undefined;
    await this.enqueue(() => this.read().catch((error: unknown) => (this.error = error)));
  }

  /** Saves what `edit` makes of the page. Null deletes it. */
  save(edit: (page: PageRecord) => PageRecord | null): Promise<void> {
    return this.enqueue(async () => {
      const shown = JSON.stringify(this.page);
      const org = await this.read();
      if (!this.page || JSON.stringify(this.page) !== shown) {
        throw refusal(this.host.t(labels.changedMeanwhile));
      }
      await stagePage(this.host, org, this.host.name, edit(this.page));
      await this.read();
    });
  }

  private async read(): Promise<Org> {
    const previous = this.org;
    const org = (this.org = await Org.load(this.host.client, this.host.locale));
    if (previous && previous.version !== org.version) this.onChange();
    return org;
  }

  /** Settles once the host shows the outcome. */
  private async enqueue(work: () => Promise<unknown>): Promise<void> {
    this.unsaved++;
    this.host.requestUpdate();
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    try {
      await done;
    } finally {
      this.unsaved--;
      this.host.requestUpdate();
      await this.host.updateComplete;
    }
  }
}
