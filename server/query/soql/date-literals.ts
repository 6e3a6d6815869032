/** From the first day up to, but not including, the second. */
export type DateRange = readonly [start: string, end: string];

type Unit = 'DAY' | 'WEEK' | 'MONTH' | 'QUARTER' | 'YEAR';

const SYNONYMS: Record<string, string> = {
  YESTERDAY: 'N_DAYS_AGO:1',
  TODAY: 'N_DAYS_AGO:0',
  TOMORROW: 'NEXT_N_DAYS:1',
  LAST_90_DAYS: 'LAST_N_DAYS:90',
  NEXT_90_DAYS: 'NEXT_N_DAYS:90',
};

const PATTERN = /^(LAST|THIS|NEXT|N)_(?:N_)?(DAY|WEEK|MONTH|QUARTER|YEAR)S?(?:_AGO)?(?::(\d+))?$/;

/** The first day of the period that lies `steps` periods from the one that holds `now`. */
function periodStart(now: Date, unit: Unit, steps: number): Date {
  const [year, month, day] = [now.getUTCFullYear(), now.getUTCMonth(), now.getUTCDate()];
  const monday = day - ((now.getUTCDay() + 6) % 7);
  const starts: Record<Unit, number> = {
    DAY: Date.UTC(year, month, day + steps),
    WEEK: Date.UTC(year, month, monday + 7 * steps),
    MONTH: Date.UTC(year, month + steps),
    QUARTER: Date.UTC(year, month - (month % 3) + 3 * steps),
    YEAR: Date.UTC(year, 12 * steps),
  };
  return new Date(starts[unit]);
}

function stepsOf(direction: string, unit: Unit, count: number): [number, number] {
  if (direction === 'THIS') return [0, 1];
  if (direction === 'NEXT') return [1, count + 1];
  if (direction === 'N') return [-count, 1 - count];
  // As in Salesforce, the last days include today, but the last weeks do not include this one.
  return [-count, unit === 'DAY' ? 1 : 0];
}

/** Days compare as text, which holds only while the year has four digits. */
function dayOf(date: Date, steps: number): string {
  const year = date.getUTCFullYear();
  if (year >= 0 && year <= 9999) return date.toISOString().slice(0, 10);
  return steps < 0 ? '0000-00-00' : '9999-99-99';
}

/** The days that a literal such as `LAST_N_DAYS:30` covers, in UTC. Undefined for a fiscal one. */
export function dateRange(literal: string, now: Date): DateRange | undefined {
  const name = literal.toUpperCase();
  const [, direction, unit, count = '1'] = PATTERN.exec(SYNONYMS[name] ?? name) ?? [];
  if (!direction) return undefined;
  const day = (steps: number): string => dayOf(periodStart(now, unit as Unit, steps), steps);
  const [first, last] = stepsOf(direction, unit as Unit, Number(count));
  return [day(first), day(last)];
}
