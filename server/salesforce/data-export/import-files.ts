import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { hasStatus } from '../../../components/client/api-error.js';
import type { ApiClient } from '../../../components/client/client.js';
import { planDocuments, sendVersion } from '../../../components/client/imports.js';
import { poll } from '../../../components/client/poll.js';
import { MAX_DOCUMENTS_PER_REQUEST, type DocumentPlan } from '../schemas.js';
import type { ExportedDocument } from './documents.js';

const PARALLEL_UPLOADS = 4;
/** Keeps a request small where files have thousands of links or versions. */
const PARTS_PER_REQUEST = 2000;

export interface DocumentOutcome {
  id: string;
  title: string;
  change: DocumentPlan['change'];
  reason?: string;
  /** Whether it has a category or is private. */
  restricted: boolean;
  /** What was sent, or in a dry run would be. */
  versions: number;
  bytes: number;
}

/**
 * Imports documents as they come, and holds one batch at a time. The server remembers what it
 * has, so a second run sends only what the first did not.
 */
export async function importDocuments(
  client: ApiClient,
  documents: AsyncIterable<ExportedDocument>,
  { dryRun = false, onOutcome }: { dryRun?: boolean; onOutcome(outcome: DocumentOutcome): void },
): Promise<void> {
  // Unless redirects are ruled out, fetch keeps a copy of all that it sends, to send it again.
  const streaming = client.with({
    fetch: (url, init) => fetch(url, { ...init, redirect: 'error', window: null }),
  });
  for await (const batch of inBatches(documents)) {
    const plans = await persistently(() =>
      planDocuments(
        client,
        batch.map(({ document }) => document),
        dryRun,
      ),
    );
    const queue = plans.entries();
    const work = async (): Promise<void> => {
      for (const [index, plan] of queue) {
        const exported = batch[index];
        if (exported) onOutcome(await carryOut(plan, exported, dryRun ? undefined : streaming));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_UPLOADS }, work));
  }
}

async function* inBatches(
  documents: AsyncIterable<ExportedDocument>,
): AsyncGenerator<ExportedDocument[]> {
  let batch: ExportedDocument[] = [];
  let parts = 0;
  for await (const exported of documents) {
    batch.push(exported);
    parts += exported.document.links.length + exported.document.versions.length;
    if (batch.length < MAX_DOCUMENTS_PER_REQUEST && parts < PARTS_PER_REQUEST) continue;
    yield batch;
    batch = [];
    parts = 0;
  }
  if (batch.length > 0) yield batch;
}

/** Sends the missing versions, unless there is no client to send them with. */
async function carryOut(
  { id, change, reason, missingVersions }: DocumentPlan,
  { document, paths }: ExportedDocument,
  client?: ApiClient,
): Promise<DocumentOutcome> {
  const restricted = document.category !== null || document.privateOwner !== null;
  const outcome = { id, title: document.title, change, reason, restricted, versions: 0, bytes: 0 };
  for (const version of document.versions.filter((version) =>
    missingVersions.includes(version.id),
  )) {
    try {
      const open = (): ReadableStream =>
        Readable.toWeb(createReadStream(paths.get(version.id) ?? '')) as ReadableStream;
      if (client) await persistently(() => sendVersion(client, id, version.id, open()));
    } catch (error) {
      if (!hasStatus(error, 409, 413, 422)) throw error;
      return { ...outcome, change: 'refused', reason: error.message };
    }
    outcome.versions++;
    outcome.bytes += version.size;
  }
  return outcome;
}

/** Rides out a restart of the server. Every request of an import is safe to repeat. */
function persistently<Result>(request: () => Promise<Result>): Promise<Result> {
  return poll(request, () => true);
}
