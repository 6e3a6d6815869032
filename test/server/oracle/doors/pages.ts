import { visibleRecords, type Body } from '../expectations.js';
import { COUNTRIES, OBJECTS, PAGE } from '../generate/vocabulary.js';
import { allParts, shownParts } from '../model/pages.js';
import { reachesObject, visibleParent } from '../model/records.js';
import { withSupervisor } from '../model/users.js';
import { assertSameSet, idsOf, type Door } from '../visit.js';

const LAYOUT = 'GET /pages/{name}';
const TILE = 'GET /pages/{name}/tiles/{id}/data';
const OPTIONS = 'GET /pages/{name}/filters/{filter}/options';

export default {
  routes: [LAYOUT, TILE, OPTIONS],
  share: 0.7,
  runsQueries: true,
  async check(visit) {
    const { org, reader, random } = visit;
    const [name, filter] = [PAGE, random.pick(OBJECTS)];
    const country = random.maybe(COUNTRIES, 0.4) ?? undefined;
    const embedded = random.chance(0.25);
    const query = { embedded, [`filter.${filter}`]: country };

    const designed = shownParts(reader, { embedded, chosen: { [filter]: country } });
    const parts = allParts(org.rules.page);
    const shown = visit.expected(LAYOUT, parts, (part) => designed.includes(part));
    const sent: Body[] = allParts((await visit.ask(LAYOUT, { name, query })).body.parts);
    assertSameSet(idsOf(sent), idsOf(shown));

    for (const tile of random.sample(
      parts.filter((part) => part.object),
      2,
    )) {
      const { id, object = '' } = tile;
      if (shown.includes(tile) && !reachesObject(reader, object)) {
        await visit.read(TILE, { name, id, query }, { visible: true, refusals: { 404: true } });
        continue;
      }
      const answer = await visit.read(TILE, { name, id, query }, { visible: shown.includes(tile) });
      if (!answer) continue;
      const rows = visibleRecords(visit, TILE, object)
        .filter(({ fields }) => !country || fields.Country === country)
        .map((held) => [held.fields.Name, visibleParent(reader, held)?.fields.Name ?? null]);
      assertSameSet(answer.body.rows, rows);
    }

    const isOffered = withSupervisor(reader, (one) => reachesObject(one, filter));
    const verdict = { visible: true, refusals: { 404: !isOffered } };
    const options = await visit.read(OPTIONS, { name, filter }, verdict);
    const countries = visibleRecords(visit, OPTIONS, filter).flatMap(
      (held) => held.fields.Country ?? [],
    );
    if (options) assertSameSet(options.body.values, [...new Set(countries)]);
  },
} satisfies Door;
