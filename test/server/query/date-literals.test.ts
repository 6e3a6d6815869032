import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dateRange } from '../../../server/query/soql/date-literals.js';

const SUNDAY = new Date('2024-03-31T23:30:00Z');

describe('date literals, on Sunday 31 March 2024', () => {
  const ranges = {
    YESTERDAY: '2024-03-30 2024-03-31',
    today: '2024-03-31 2024-04-01',
    TOMORROW: '2024-04-01 2024-04-02',
    THIS_WEEK: '2024-03-25 2024-04-01',
    NEXT_WEEK: '2024-04-01 2024-04-08',
    LAST_MONTH: '2024-02-01 2024-03-01',
    LAST_QUARTER: '2023-10-01 2024-01-01',
    NEXT_YEAR: '2025-01-01 2026-01-01',
    LAST_90_DAYS: '2024-01-01 2024-04-01',
    'LAST_N_DAYS:1': '2024-03-30 2024-04-01',
    'NEXT_N_DAYS:2': '2024-04-01 2024-04-03',
    'LAST_N_WEEKS:2': '2024-03-11 2024-03-25',
    'NEXT_N_QUARTERS:2': '2024-04-01 2024-10-01',
    'N_MONTHS_AGO:13': '2023-02-01 2023-03-01',
  };
  for (const [literal, expected] of Object.entries(ranges)) {
    it(literal, () => assert.equal(dateRange(literal, SUNDAY)?.join(' '), expected));
  }
});
