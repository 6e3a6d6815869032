import type { Design, Part } from '../model/org.js';
import type { Random } from '../random.js';
import { COUNTRIES, GROUPS, OBJECTS } from './vocabulary.js';

function randomDesign(random: Random): Design {
  if (random.chance(0.7)) return { type: 'Public' };
  return random.pick<Design>([
    { type: 'Private' },
    { type: 'Filter', filter: random.pick(OBJECTS), values: random.sample(COUNTRIES, 2) },
    { type: 'Groups', groups: random.sample(GROUPS, random.between(1, 2)) },
  ]);
}

export function randomPage(random: Random): Part[] {
  let count = 0;
  const part = (kind: string, rest: object): Part => ({
    kind,
    id: `part${count++}`,
    visibility: randomDesign(random),
    ...rest,
  });
  const table = (object: string) =>
    part('table', { object, columns: ['Name', 'Parent'], rows: 50 });
  const holding = (kind: string, ...parts: Part[]) => part(kind, { parts });
  return [
    holding('section', ...OBJECTS.map(table)),
    holding('chapter', holding('subchapter', holding('page', table(random.pick(OBJECTS))))),
  ];
}
