import { decodeAudience } from '../../access/audience.js';
import { requirePermission } from '../../access/viewer.js';
import type { CsvRow } from '../../http/csv.js';
import { currentCaller, type Caller } from '../../identity/caller.js';
import type { Services } from '../../services.js';
import { findTargets } from '../lookups.js';
import type { Restriction } from './restrictions.js';

export const RESTRICTION_COLUMNS = ['Object', 'Id', 'Name', 'Value', 'Note'];

const WITHHELD = 'You cannot see this record, so its name and values are left out.';

/** One row for each value. Like every admin tool, it gives only the id of a hidden record. */
export async function* restrictionRows(
  services: Services,
  { credentials }: Caller,
  restrictions: AsyncIterable<Restriction[]>,
): AsyncGenerator<CsvRow[]> {
  for await (const run of restrictions) {
    const reader = await currentCaller(services, credentials);
    requirePermission(reader, 'Administrator');
    const ids = run.map(({ id }) => id);
    const visible = await findTargets(services.db, reader, ids);
    yield run.flatMap(({ id, object, audience }): CsvRow[] => {
      const name = visible.get(id)?.name;
      if (name === undefined) return [[object, id, null, null, WITHHELD]];
      return decodeAudience(audience).map((value) => [object, id, name, value, null]);
    });
  }
}
