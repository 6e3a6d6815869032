import { normalize } from '../platform/text.js';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const TIME =
  /(?:T|,? )(?<hour>\d{1,2}):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?<fraction>[.,]\d+)?)? ?(?<half>[ap]m)? ?(?:Z|UTC|GMT|(?<sign>[+-])(?<zoneHours>[01]\d):?(?<zoneMinutes>[0-5]\d)?)?$/i;

const YEAR_FIRST = /^(\d{4})(?:[-/.年](\d{1,2})[-/.月](\d{1,2})日?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})$/;
const DAY_THEN_NAME =
  /^(?<day>\d{1,2})(?:st|nd|rd|th|er|\.)?[- ](?:de )?(?<name>\p{L}+)\.?,?[- ](?:de )?(?<year>\d{4})$/iu;
const NAME_THEN_DAY = /^(?<name>\p{L}+)\.? (?<day>\d{1,2})(?:st|nd|rd|th)?,? (?<year>\d{4})$/iu;

let monthNumbers: Map<string, number> | undefined;

/** The day that `text` spells, as `2024-01-31`. A time of day after it is left out. */
export function parseDate(text: string, order: DateOrder): string | undefined {
  const plain = normalize(text, 'NFKC').replace(TIME, '');
  const [year = NaN, month = NaN, day = NaN] = dateParts(plain, order).map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The instant that `text` spells, in ISO 8601. A time without a zone is in UTC. */
export function parseDateTime(text: string, order: DateOrder): string | undefined {
  const day = parseDate(text, order);
  const time = TIME.exec(normalize(text, 'NFKC'))?.groups ?? {};
  const part = (name: string): number => Number(time[name]?.replace(',', '.') ?? 0);
  if (day === undefined || part('hour') > (time.half ? 12 : 23)) return undefined;

  const hour = time.half ? (part('hour') % 12) + (/p/i.test(time.half) ? 12 : 0) : part('hour');
  const offset = (part('zoneHours') * 60 + part('zoneMinutes')) * (time.sign === '-' ? -1 : 1);
  const seconds = (hour * 60 + part('minute') - offset) * 60 + part('second') + part('fraction');
  const instant = new Date(Date.parse(day) + Math.round(seconds * 1000));
  return instant.getUTCFullYear() <= 9999 ? instant.toISOString() : undefined;
}

/** Year, month and day. */
function dateParts(text: string, order: DateOrder): (string | number | undefined)[] {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]];

  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  // Wherever dates are written with dots, the day comes first.
  if (year)
    return order === 'dmy' || separator === '.' ? [year, second, first] : [year, first, second];

  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  monthNumbers ??= listMonthNames();
  return [named?.year, monthNumbers.get(named?.name?.toLowerCase() ?? ''), named?.day];
}

function listMonthNames(): Map<string, number> {
  const months = new Map<string, number>([['mrz', 3]]);
  for (const language of ['en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pt']) {
    for (const style of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month: style, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        months.set(
          format
            .format(Date.UTC(2000, month - 1))
            .toLowerCase()
            .replace('.', ''),
          month,
        );
      }
    }
  }
  return months;
}
