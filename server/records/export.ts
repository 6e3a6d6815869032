import { audit } from '../audit/log.js';
import type { CsvBatches, CsvRow } from '../http/csv.js';
import { currentCaller, type Caller } from '../identity/caller.js';
import { write } from '../platform/database/database.js';
import { batches } from '../platform/objects.js';
import { pacer } from '../platform/pacer.js';
import type { Services } from '../services.js';
import { openListView, recordsAt, selectRecords } from './list.js';
import type { RecordSelection } from './schemas.js';

/** Large, since each page of a sorted list sorts the whole object again. */
const PAGE_SIZE = 40_000;

/** A list as rows that an import reads back. Each batch follows the rules as they are by then. */
export async function exportRecords(
  services: Services,
  caller: Caller,
  objectName: string,
  selection: RecordSelection,
): Promise<{ header: CsvRow; rows: CsvBatches }> {
  const view = await openListView(services, caller, objectName, selection);
  const names = view.object.fields.fields.map(({ name }) => name);
  // Read before the answer begins, so that a time limit is still an error with a message.
  let page = await view.run(view.page(PAGE_SIZE));
  const event = { action: 'record.exported', details: { object: objectName } } as const;
  await write(services.db, (trx) => audit(trx, caller.actorId, event));

  async function* rows(): AsyncGenerator<CsvRow[]> {
    const pause = pacer();
    for (;;) {
      for (const batch of batches(page, 200)) {
        const reader = await currentCaller(services, caller.credentials);
        const selected = selectRecords(services.db, reader, objectName, selection);
        const records = await recordsAt(services, reader, selected, batch);
        yield records.map(({ id, fields }) => [id, ...names.map((name) => fields[name])]);
        await pause();
      }
      if (page.length < PAGE_SIZE) return;
      page = await view.run(view.page(PAGE_SIZE, page.at(-1)));
    }
  }
  return { header: ['Id', ...names], rows: rows() };
}
