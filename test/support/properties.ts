import fc from 'fast-check';

const { FILEWARD_PROPERTY_SEED = 1, FILEWARD_PROPERTY_RUNS = 20 } = process.env;

/**
 * Checks a property from a fixed seed, so that a run can be repeated. A cheap property asks for a
 * multiple of the usual number of runs.
 */
export function assertProperty(property, multiple = 1) {
  return fc.assert(property, {
    seed: Number(FILEWARD_PROPERTY_SEED),
    numRuns: Number(FILEWARD_PROPERTY_RUNS) * multiple,
    // Not a speed target: it only turns a hang into a failure that shows its input.
    timeout: 60_000,
    includeErrorInReport: true,
  });
}
