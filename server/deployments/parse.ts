import { z } from 'zod';
import type { Metadata } from '../metadata/snapshot.js';
import {
  ApiName,
  keyOf,
  type MetadataKey,
  type MetadataRecord,
  type MetadataTypes,
} from '../metadata/type.js';
import { Permission } from '../metadata/types/permission-set.js';
import { groupBy } from '../platform/objects.js';
import { quote } from '../platform/text.js';
import { describeIssues, validate } from '../platform/validation.js';
import { MAX_LISTED_PROBLEMS, type Failure, type SubmittedRecord } from './schemas.js';
import type { Order } from './step.js';

const Heading = z.object({ name: ApiName, label: z.string().max(255).optional() });
const STAGED_TYPES = ['Page', 'RowPermission'];

export interface ParsedOrder {
  edits: (MetadataKey & { record: MetadataRecord | null })[];
  /** Records whose fields are not valid, as they were sent. */
  invalid: SubmittedRecord[];
  failures: Failure[];
}

function isShipped({ type, name }: MetadataKey): boolean {
  return type === 'Settings' || (type === 'PermissionSet' && Permission.safeParse(name).success);
}

function typeProblem(type: string, types: MetadataTypes, order: Order): string | undefined {
  if (!types.has(type)) {
    return `type: there is no type ${quote(type)}. The types are ${[...types.keys()].join(', ')}.`;
  }
  if (order.stage === 'staging' && !STAGED_TYPES.includes(type)) {
    return `type: staging holds only ${STAGED_TYPES.join(' and ')} records.`;
  }
  return undefined;
}

function deletionProblem(key: MetadataKey, before: Metadata): string | undefined {
  if (!before.find(key)) return 'It cannot be deleted, as there is no such record.';
  return isShipped(key) ? 'It ships with Fileward and cannot be deleted.' : undefined;
}

/** Judges each record by itself, and fills in its defaults. */
export function parseOrder(order: Order, types: MetadataTypes, before: Metadata): ParsedOrder {
  const parsed: ParsedOrder = { edits: [], invalid: [], failures: [] };
  const fail = ({ type, name }: MetadataKey, problem: string): void => {
    parsed.failures.push({ type, name, problem });
  };

  const deletions = order.delete ?? [];
  for (const keys of groupBy([...order.records, ...deletions], keyOf).values()) {
    if (keys.length > 1) fail(keys[0], 'name: the deployment names this record more than once.');
  }

  for (const submitted of order.records) {
    // No further problem would be listed, and finding them all could fill the heap.
    if (parsed.failures.length > MAX_LISTED_PROBLEMS) return parsed;
    const { type, name, label = name } = submitted;
    const problem = typeProblem(type, types, order);
    if (problem) fail(submitted, problem);
    const schema = types.get(type)?.fields;
    const fields = schema && validate(schema, submitted.fields ?? {});
    for (const error of [Heading.safeParse(submitted).error, fields?.error]) {
      for (const issue of error ? describeIssues(error) : []) fail(submitted, issue);
    }
    if (fields?.success) {
      // Through JSON, so that it compares equal to itself once stored.
      const record = JSON.parse(JSON.stringify({ type, name, label, fields: fields.data }));
      parsed.edits.push({ type, name, record });
    } else {
      parsed.invalid.push(submitted);
    }
  }

  for (const key of deletions) {
    const problem = typeProblem(key.type, types, order) ?? deletionProblem(key, before);
    if (problem) fail(key, problem);
    else parsed.edits.push({ type: key.type, name: key.name, record: null });
  }
  return parsed;
}
