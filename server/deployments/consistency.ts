import { keyOf, type MetadataKey, type MetadataTypes } from '../metadata/type.js';
import { groupBy, own } from '../platform/objects.js';
import { listSome, quote } from '../platform/text.js';
import type { Failure, SubmittedRecord } from './schemas.js';
import type { Plan } from './step.js';

interface Reference {
  from: MetadataKey;
  field: string;
  to: MetadataKey;
}

/** Reads the fields as they were sent, so that a record with another fault still lists these. */
function referencesIn(record: SubmittedRecord, types: MetadataTypes): Reference[] {
  return Object.entries(types.get(record.type)?.references ?? {}).flatMap(([field, type]) =>
    [own(record.fields ?? {}, field)]
      .flat()
      .filter((name) => typeof name === 'string')
      .map((name) => ({ from: record, field, to: { type, name } })),
  );
}

/** One record's at a time: all of a large deployment's at once could fill the heap. */
function* brokenReferences(
  { after }: Plan,
  invalid: SubmittedRecord[],
  types: MetadataTypes,
): Generator<Reference> {
  const invalidKeys = new Set(invalid.map(keyOf));
  const valid = after.records.filter((record) => !invalidKeys.has(keyOf(record)));
  const isBroken = ({ to }: Reference): boolean => !after.find(to) && !invalidKeys.has(keyOf(to));
  for (const record of [...valid, ...invalid]) yield* referencesIn(record, types).filter(isBroken);
}

export function* referenceFailures(
  plan: Plan,
  invalid: SubmittedRecord[],
  types: MetadataTypes,
): Generator<Failure> {
  const toDeleted: Reference[] = [];
  for (const reference of brokenReferences(plan, invalid, types)) {
    const { from, field, to } = reference;
    if (plan.before.find(to)) {
      toDeleted.push(reference);
      continue;
    }
    const problem = `${field}: there is no ${to.type} ${quote(to.name)}.`;
    yield { type: from.type, name: from.name, problem };
  }

  for (const references of groupBy(toDeleted, ({ to }) => keyOf(to)).values()) {
    const referrers = listSome(references.map(({ from }) => `${from.type} ${from.name}`));
    yield { ...references[0].to, problem: `It cannot be deleted: it is named by ${referrers}.` };
  }
}

/** Checks every record, since a change to one can break another that the deployment leaves alone. */
export function* checkFailures({ before, after }: Plan, types: MetadataTypes): Generator<Failure> {
  for (const record of after.records) {
    const { type, name } = record;
    const check = types.get(type)?.check;
    const problems = [...(check?.(record, after) ?? [])];
    if (problems.length === 0) continue;
    // A fault that was there already must not block every other deployment.
    const known = before.find(record) === record ? [...(check?.(record, before) ?? [])] : [];
    for (const problem of problems) if (!known.includes(problem)) yield { type, name, problem };
  }
}
