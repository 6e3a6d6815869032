/** How often the model expected each route to give, and to withhold. */
export function createTally() {
  const counts = new Map<string, { given: number; withheld: number }>();
  const of = (route: string) => counts.get(route) ?? { given: 0, withheld: 0 };
  return {
    of,
    count(route: string, isGiven: boolean) {
      const { given, withheld } = of(route);
      counts.set(route, { given: given + Number(isGiven), withheld: withheld + Number(!isGiven) });
    },
  };
}

export type Tally = ReturnType<typeof createTally>;
