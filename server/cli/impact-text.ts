import type { Impact } from '../insight/schemas.js';
import { counted } from '../platform/text.js';

const USERS_SHOWN = 20;

type Counts = Pick<
  Impact['users'][number],
  'filesGained' | 'filesLost' | 'recordsGained' | 'recordsLost'
>;

export const gains = ({ filesGained, recordsGained }: Counts): boolean =>
  filesGained + recordsGained > 0;
export const loses = ({ filesLost, recordsLost }: Counts): boolean => filesLost + recordsLost > 0;

/** Who gains and loses what, by role and by user. Newly opened access comes first, in capitals. */
export function impactLines({ roles, users }: Impact): string[] {
  if (users.length === 0) return ['Impact: nobody gains or loses access.'];
  const hidden = users.length - USERS_SHOWN;
  return [
    'Impact, assuming that the host grants each user its records:',
    ...gainsFirst(roles).map(
      (role) =>
        `  Role ${role.role ?? '(none)'}, ${counted(role.users, 'user')}: ${describe(role)}`,
    ),
    ...gainsFirst(users)
      .slice(0, USERS_SHOWN)
      .map((user) => `  User ${user.id}: ${describe(user)}`),
    ...(hidden > 0 ? [`  ${counted(hidden, 'more user')}; --json lists them all.`] : []),
  ];
}

function gainsFirst<Row extends Counts>(rows: Row[]): Row[] {
  return rows.toSorted((a, b) => Number(gains(b)) - Number(gains(a)));
}

function describe(counts: Counts): string {
  const things = (files: number, records: number): string =>
    [files && counted(files, 'file'), records && counted(records, 'record')]
      .filter(Boolean)
      .join(' and ');
  return [
    gains(counts) && `GAINS ${things(counts.filesGained, counts.recordsGained)}`,
    loses(counts) && `loses ${things(counts.filesLost, counts.recordsLost)}`,
  ]
    .filter(Boolean)
    .join(', ');
}
