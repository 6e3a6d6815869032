const { FILEWARD_PROPERTY_SEED = 1, FILEWARD_PROPERTY_RUNS = 20 } = process.env;

/** The settings of one property. A cheap one asks for a multiple of the usual number of runs. */
export function runs(multiple = 1) {
  return {
    seed: Number(FILEWARD_PROPERTY_SEED),
    numRuns: Number(FILEWARD_PROPERTY_RUNS) * multiple,
    // Not a speed target: it only turns a hang into a failure that shows its input.
    timeout: 60_000,
    includeErrorInReport: true,
  };
}
