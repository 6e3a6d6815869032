import type { ReactiveController } from 'lit';
import { hasStatus } from '../../client/api-error.js';
import type { ApiClient } from '../../client/client.js';
import {
  getFilesOverview,
  listFiles,
  type FileFilter,
  type FileInfo,
  type FileSort,
  type FilesOverview,
  type ListAddress,
  type RecordFilePage,
} from '../../client/files.js';
import { getMe, type Me } from '../../client/me.js';
import { announce } from '../../ui/announce.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from '../labels.js';
import { Repeater } from '../repeater.js';
import { Selection } from './selection.js';

/** Positions in a list, from `start` up to but without `end`. */
export interface Range {
  start: number;
  end: number;
}

interface Slice extends RecordFilePage {
  range: Range;
  isFiltered: boolean;
}

const LARGEST_PAGE = 200;

/**
 * The state of one record's list. It holds only the slice on screen and reads it again every few
 * seconds, so that memory stays flat on any record and a file that has become hidden drops out.
 */
export class FileList implements ReactiveController {
  address: Required<ListAddress> = { recordId: '', mode: 'Standard' };
  sort: FileSort = 'date-newest';
  filter: FileFilter = {};
  slice?: Slice;
  overview?: FilesOverview;
  /** Unknown from a change of token until the server has answered. */
  me?: Me;
  error?: unknown;
  /** Grows whenever the files come in another order, or are other files. */
  generation = 0;
  readonly selection = new Selection(() => this.host.requestUpdate());

  private client?: ApiClient;
  private userId?: string;
  private range: Range = { start: 0, end: 0 };
  private request?: AbortController;
  private isStale = false;
  private announcesTotal = false;

  constructor(readonly host: BaseElement) {
    host.addController(this);
    new Repeater(host, async () => this.refreshUnlessBusy());
  }

  get total(): number {
    return this.slice?.total ?? 0;
  }

  get isFiltered(): boolean {
    return Boolean(this.filter.q) || this.filter.category !== undefined;
  }

  can(action: RecordFilePage['can'][number]): boolean {
    return this.slice?.can.includes(action) ?? false;
  }

  at(index: number): FileInfo | undefined {
    return this.slice?.files[index - this.slice.range.start];
  }

  /** The file's position in the whole list, if it is among those loaded. */
  indexOf(id: string): number | undefined {
    const { slice } = this;
    const offset = slice?.files.findIndex((file) => file.id === id) ?? -1;
    return slice && offset >= 0 ? slice.range.start + offset : undefined;
  }

  hostDisconnected(): void {
    this.request?.abort();
    this.request = undefined;
    this.isStale = true;
  }

  open(address: Required<ListAddress>): void {
    this.address = address;
    this.slice = this.overview = this.error = undefined;
    this.restart();
  }

  setSort(sort: FileSort): void {
    this.sort = sort;
    this.restart();
  }

  setFilter(filter: FileFilter): void {
    this.filter = filter;
    this.announcesTotal = this.isFiltered;
    this.selection.setAll(false);
    this.restart();
  }

  /** Makes sure that `visible` is loaded, and `margin` files to each side of it, up to `most`. */
  need(visible: Range, margin: number, most: number): void {
    const widened = (by: number): Range => {
      const room = Math.max(0, Math.floor((LARGEST_PAGE - (visible.end - visible.start)) / 2));
      const start = Math.max(0, visible.start - Math.min(by, room));
      return { start, end: Math.min(visible.end + Math.min(by, room), start + LARGEST_PAGE, most) };
    };
    const soon = widened(Math.floor(margin / 3));
    const isCovered = soon.start >= this.range.start && soon.end <= this.range.end;
    const isOutdated = this.isStale || this.client !== this.host.client;
    // While the user scrolls, one request runs at a time, and the next catches up with them.
    if (!isOutdated && (isCovered || this.request)) return;
    this.range = widened(margin);
    void this.load({ withOverview: isOutdated });
  }

  refresh(): Promise<void> {
    return this.load({ withOverview: true });
  }

  /** For refreshes that can come faster than their answers. */
  refreshUnlessBusy(): void {
    if (!this.request) void this.refresh();
  }

  /** Shows the outcome of the user's own change at once, ahead of the server's next answer. */
  replace(id: string, changed?: FileInfo): void {
    const { slice } = this;
    if (slice?.files.some((file) => file.id === id)) {
      const files = slice.files.flatMap((file) => (file.id === id ? (changed ?? []) : file));
      this.selection.dropMissing(slice.files, files);
      this.slice = { ...slice, files, total: slice.total - (changed ? 0 : 1) };
      this.host.requestUpdate();
    }
    void this.refresh();
  }

  private restart(): void {
    this.generation++;
    this.isStale = true;
    this.host.requestUpdate();
  }

  private async load({ withOverview }: { withOverview: boolean }): Promise<void> {
    const { address, range, host } = this;
    this.request?.abort();
    this.request = undefined;
    if (!address.recordId || !host.isConnected || range.end === 0) return;
    const { signal } = (this.request = new AbortController());
    const isNewClient = this.client !== host.client;
    const client = (this.client = host.client);
    const page = { offset: range.start || undefined, limit: Math.max(1, range.end - range.start) };
    const { generation } = this;
    this.isStale = false;
    if (isNewClient) this.me = undefined;
    try {
      const [answer, overview, me] = await Promise.all([
        listFiles(client, address, { ...this.filter, ...page, sort: this.sort, signal }),
        withOverview || !this.overview
          ? getFilesOverview(client, address, { signal })
          : this.overview,
        this.me ?? getMe(client, { signal }),
      ]);
      if (signal.aborted || generation !== this.generation) return;
      this.overview = overview;
      this.me = me;
      if (this.userId !== me.id) this.selection.setAll(false);
      this.userId = me.id;
      this.accept({ ...answer, range, isFiltered: this.isFiltered });
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
      // Only an outage leaves the files on screen, and only for the user who has seen them.
      if (!this.me || hasStatus(error, 401, 403, 404)) this.slice = undefined;
    } finally {
      if (!signal.aborted) this.request = undefined;
      host.requestUpdate();
    }
  }

  private accept(slice: Slice): void {
    const { slice: previous, host } = this;
    if (previous?.range === slice.range && slice.total < previous.total) {
      this.selection.dropMissing(previous.files, slice.files);
    }
    this.slice = slice;
    this.error = undefined;
    if (this.announcesTotal) announce(host, host.t(labels.found, { count: slice.total }));
    this.announcesTotal = false;
    if (previous?.total !== slice.total) host.emit('filesloaded', { total: slice.total });
  }
}
