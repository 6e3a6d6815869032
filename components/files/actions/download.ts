import { hasStatus } from '../../client/api-error.js';
import {
  createArchive,
  getArchiveReport,
  ticketUrl,
  type ArchiveContents,
} from '../../client/file-content.js';
import type { FileInfo } from '../../client/files.js';
import { poll } from '../../client/poll.js';
import { toast } from '../../ui/toast/toast.js';
import { reportFiles } from '../dialogs/report.js';
import type { FileCard } from '../file-card.js';
import { labels } from './labels.js';

/** The browser streams the bytes to disk by itself. */
function save({ intake }: FileCard, url: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: url,
    download: '',
    rel: 'noreferrer',
  });
  // A download from another origin starts as a navigation, which would put uploads at stake.
  if (intake.isUploading) link.target = '_blank';
  link.click();
}

export async function download(card: FileCard, file: FileInfo, version?: number): Promise<void> {
  save(card, await ticketUrl(card.host.client, file.id, 'attachment', { version }));
}

/** Downloads a ZIP, by default of the whole list, and then names the files that it lacks. */
export async function downloadArchive(card: FileCard, contents?: ArchiveContents): Promise<void> {
  const { host, list } = card;
  const { client } = host;
  const { id, url } = await createArchive(client, list.address, contents);
  save(card, url);
  toast(host, { variant: 'info', message: host.t(labels.downloadStarted) });
  try {
    const { skipped } = await poll(
      () => getArchiveReport(client, id),
      ({ done }) => done || !host.isConnected,
    );
    if (skipped.length)
      await reportFiles(host, host.t(labels.skippedMany, { count: skipped.length }), skipped);
  } catch (error) {
    // The report of a download that was never fetched expires.
    if (!hasStatus(error, 404)) throw error;
  }
}
