import type { BaseElement } from '../../ui/base-element.js';
import type { Org } from '../editor/org.js';
import { labels } from './labels.js';

const MOST_NAMED = 4;

/** A few texts for a table cell, and a count of the rest. */
export function brief(host: BaseElement, texts: readonly string[]): string {
  const count = texts.length - MOST_NAMED;
  const named = count > 1 ? [...texts.slice(0, MOST_NAMED), host.t(labels.more, { count })] : texts;
  return host.locale.list(named);
}

export function briefLabels(host: BaseElement, org: Org, type: string, names: string[]): string {
  return brief(
    host,
    names.map((name) => org.label(type, name)),
  );
}
