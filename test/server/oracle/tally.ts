/** For each route, how often the model expected it to give something, and to withhold it. */
export type Tally = Record<string, { given: number; withheld: number }>;

export function count(tally: Tally, route: string, isGiven: boolean) {
  tally[route] ??= { given: 0, withheld: 0 };
  tally[route][isGiven ? 'given' : 'withheld']++;
}

export const total = (tallies: Tally[], route: string, side: 'given' | 'withheld') =>
  tallies.reduce((sum, tally) => sum + (tally[route]?.[side] ?? 0), 0);
