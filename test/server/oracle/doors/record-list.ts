import assert from 'node:assert/strict';
import { assertRecord, type Body } from '../expectations.js';
import { randomFilter } from '../generate/filters.js';
import { FIELDS, OBJECTS } from '../generate/vocabulary.js';
import { matches } from '../model/filters.js';
import { fieldsFor, mayRestoreRecord, reachesObject, seesRecord } from '../model/records.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /objects/{name}/records';

export default {
  routes: [ROUTE],
  share: 0.7,
  async check({ org, reader, random, read, list, expected }) {
    for (const name of OBJECTS) {
      if (!reachesObject(reader, name)) {
        await read(ROUTE, { name }, { visible: false, subject: 'name' });
        continue;
      }
      const deleted = random.chance(0.15);
      const filter = random.chance(0.35) ? randomFilter(random) : undefined;
      const field = random.maybe(['Parent', random.pick(Object.keys(FIELDS))], 0.6);
      const sort = field ? random.pick([field, `-${field}`]) : undefined;
      const sought = org.records
        .filter((held) => held.object === name && held.deleted === deleted)
        .filter((held) => !filter || matches(filter, fieldsFor(reader, held), reader));
      const isShown = deleted ? mayRestoreRecord : seesRecord;
      const shown = expected(ROUTE, sought, (held) => isShown(reader, held));

      const query = { deleted, sort, filter: JSON.stringify(filter) };
      const { records } = await list(ROUTE, { name, query }, 'records', shown);
      for (const held of shown) {
        assertRecord(
          reader,
          records.find(({ id }: Body) => id === held.id),
          held,
        );
      }
      if (field === 'Parent') {
        const pattern = records.map(({ fields }: Body) => (fields.Parent ? 'x' : '_')).join('');
        assert.match(pattern, /^(x*_*|_*x*)$/, 'A hidden lookup must sort as an empty one.');
      }
    }
  },
} satisfies Door;
