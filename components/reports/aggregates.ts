import type { Label } from '../client/catalog.js';
import type { FieldInfo, FieldType } from '../client/records.js';
import type { Aggregate } from '../client/reports.js';
import type { BaseElement } from '../ui/base-element.js';
import { labels } from './labels.js';

const NAMES: Record<Aggregate['fn'], Label> = {
  count: labels.countOfColumn,
  sum: labels.sumColumn,
  avg: labels.avgColumn,
  min: labels.minColumn,
  max: labels.maxColumn,
};

const FUNCTIONS: Partial<Record<FieldType, Aggregate['fn'][]>> = {
  number: ['sum', 'avg', 'min', 'max'],
  date: ['min', 'max'],
};

/** Such as "Sum of Amount". */
export function aggregateName(host: BaseElement, fn: Aggregate['fn'], field = ''): string {
  return field ? host.t(NAMES[fn], { field }) : host.t(labels.countColumn);
}

/** Every figure that a report can compute from these fields. */
export function possibleAggregates(fields: readonly FieldInfo[]): Aggregate[] {
  const ofField = ({ name, type }: FieldInfo): Aggregate[] =>
    (FUNCTIONS[type] ?? []).map((fn) => ({ fn, field: name }));
  return [{ fn: 'count' }, ...fields.flatMap(ofField)];
}

export function aggregateKey({ fn, field }: Aggregate): string {
  return `${fn} ${field ?? ''}`;
}
