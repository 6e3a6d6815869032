import { isDeepStrictEqual } from 'node:util';
import { requireAdministeredObject } from '../../access/record-actions.js';
import { audit } from '../../audit/log.js';
import { currentCaller, type Caller, type Credentials } from '../../identity/caller.js';
import type { ObjectRecord } from '../../metadata/types/object.js';
import { MissingBlobError } from '../../platform/blobs/store.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { ApiError, conflict } from '../../platform/errors.js';
import type { Job, JobKind } from '../../platform/jobs/job.js';
import { ReadError } from '../../readers/read-error.js';
import type { Source } from '../../readers/source.js';
import type { Services } from '../../services.js';
import { applyImport, rehearseImport, type StagedImport } from './apply.js';
import { discardLeftovers } from './leftovers.js';
import { ImportRefused, Problems } from './problems.js';
import type { ImportOptions } from './schemas.js';
import { openSheet, readSheet, type Sheet } from './sheet.js';
import { stage, stagedBatches, unstage } from './stage.js';
import { updateImport, uploadKey } from './status.js';

interface Order {
  id: string;
  object: string;
  credentials: Credentials;
  options: ImportOptions;
}

/** Small, since a reader parses a whole piece before it lets other work run. */
const PIECE_BYTES = 4 * 1024;

function uploadedFile({ blobs }: Services, id: string): Source {
  return {
    name: 'The file',
    async *open() {
      for await (const chunk of (await blobs.read(uploadKey(id))) as AsyncIterable<Buffer>) {
        for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
          yield chunk.subarray(start, start + PIECE_BYTES);
        }
      }
    },
  };
}

/** The author and the object as they are now, which may not be as they were at the upload. */
async function currentTerms(
  services: Services,
  db: Database,
  order: Order,
): Promise<{ importer: Caller; object: ObjectRecord }> {
  const importer = await currentCaller(services, order.credentials, { db, effect: 'write' });
  return { importer, object: requireAdministeredObject(importer, order.object) };
}

function step(job: Job<Order>, work: (trx: Transaction) => Promise<void>): Promise<void> {
  job.signal.throwIfAborted();
  return job.checkpoint((trx) => work(trx).then(() => job.payload));
}

async function stageFile(job: Job<Order>, sheet: Sheet, problems: Problems): Promise<void> {
  const { id, object, options } = job.payload;
  const unknown = sheet.unknownColumns.map(({ heading }) => heading);
  for (const heading of options.skipUnknownColumns ? [] : unknown) {
    const problem = `${object} has no such field. Rename the column, or pass --skip-unknown-columns.`;
    problems.add(sheet.table.layout.headerRow, heading, problem);
  }
  problems.stopIfAny();
  let processed = 0;
  const skipped_columns = JSON.stringify(unknown);
  await step(job, (trx) =>
    updateImport(trx, id, { status: 'InProgress', processed, total: null, skipped_columns }),
  );
  for await (const batch of stagedBatches(id, readSheet(sheet, options, problems))) {
    processed += batch.length;
    await step(job, async (trx) => {
      await stage(trx, id, batch, sheet, problems);
      await updateImport(trx, id, { processed });
    });
  }
  if (processed === 0 && !problems.any) problems.add(null, null, 'No row follows the headings.');
  problems.stopIfAny();
  await step(job, (trx) => updateImport(trx, id, { total: processed }));
}

async function runImport(job: Job<Order>, services: Services, problems: Problems): Promise<void> {
  const { id, options } = job.payload;
  const { adoptFiles } = options;
  await unstage(services.db, id);
  const { importer, object } = await currentTerms(services, services.db, job.payload);
  const sheet = await openSheet(uploadedFile(services, id), object, options);
  await stageFile(job, sheet, problems);

  const { signal } = job;
  const staged: StagedImport = { id, importer, object, sheet, adoptFiles, problems, signal };
  if (options.dryRun) {
    const counts = await rehearseImport(services.db, staged);
    return job.finish((trx) => updateImport(trx, id, { status: 'Succeeded', ...counts }));
  }
  await job.finish(async (trx) => {
    const current = await currentTerms(services, trx, job.payload);
    if (!isDeepStrictEqual(current.object.fields.fields, object.fields.fields)) {
      throw conflict(
        'object_changed',
        `The fields of ${object.name} changed meanwhile. Try again.`,
      );
    }
    const counts = await applyImport(trx, { ...staged, importer: current.importer });
    await updateImport(trx, id, { status: 'Succeeded', ...counts });
    const details = { import: id, object: object.name, adoptFiles, ...counts };
    await audit(trx, importer.actorId, { action: 'record.imported', details });
  });
}

function fail(trx: Transaction, id: string, problems: Problems): Promise<void> {
  return updateImport(trx, id, { status: 'Failed', problems: JSON.stringify(problems.list()) });
}

/** Rows are checked and put aside in short writes, and then applied in one. A rerun starts over. */
export const importJob: JobKind<Order, Services> = {
  name: 'record-import',
  ordered: true,
  writesLong: true,
  async run(job, services) {
    const { id } = job.payload;
    const problems = new Problems();
    try {
      await runImport(job, services, problems);
    } catch (error) {
      if (error instanceof ReadError) problems.addError(error);
      else if (error instanceof ApiError) problems.add(null, null, error.message);
      else if (error instanceof MissingBlobError)
        problems.add(null, null, 'Upload the file again.');
      else if (!(error instanceof ImportRefused)) throw error;
      await job.finish((trx) => fail(trx, id, problems));
    }
    await discardLeftovers(services, id);
  },
  giveUp(trx, { id }) {
    const problems = new Problems();
    problems.add(null, null, 'The server could not import it. The cause is in its log.');
    return fail(trx, id, problems);
  },
};
