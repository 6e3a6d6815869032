import type { Body } from '../expectations.js';
import { APPS, OBJECTS, RIGHTS } from '../generate/vocabulary.js';
import { hasRight, seatFor } from '../model/records.js';
import { assertSameSet, type Door } from '../visit.js';

const ROUTE = 'GET /apps';

export default {
  routes: [ROUTE],
  share: 0.2,
  prefers: (reader) => !reader.supervisor,
  async check({ reader, ask, expected }) {
    const places = APPS.flatMap((app) => OBJECTS.map((object) => ({ app, object })));
    const reached = expected(
      ROUTE,
      places,
      ({ app, object }) => !!seatFor({ ...reader, app }, object),
    );
    const listed = (await ask(ROUTE)).body.apps.flatMap(({ name: app, objects }: Body) =>
      objects.map(({ name, can }: Body) => [app, name, RIGHTS.filter((one) => can.includes(one))]),
    );
    assertSameSet(
      listed,
      reached.map(({ app, object }) => [
        app,
        object,
        RIGHTS.filter((right) => hasRight({ ...reader, app }, object, right)),
      ]),
    );
  },
} satisfies Door;
