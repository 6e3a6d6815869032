import lockIcon from '#icons/utility/lock.svg';
import eyeIcon from '#icons/utility/preview.svg';
import { nothing } from 'lit';
import type { PageFilter, Part, Visibility } from '../../client/pages.js';
import type { BaseElement } from '../../ui/base-element.js';
import { icon } from '../../ui/icon.js';
import { labels } from './labels.js';

/** A part without a title goes by its kind. */
export function titleOf(host: BaseElement, { title, kind }: Part): string {
  return title || host.t(labels[kind]);
}

function describeRule(
  host: BaseElement,
  rule: Exclude<Visibility, { type: 'Public' }>,
  filters: readonly PageFilter[],
): string {
  if (rule.type === 'Private') return host.t(labels.privateRule);
  if (rule.type === 'Groups') {
    return host.t(labels.groupsRule, { groups: host.locale.list(rule.groups) });
  }
  return host.t(labels.filterRule, {
    filter: filters.find(({ name }) => name === rule.filter)?.label || rule.filter,
    values: host.locale.list(rule.values, 'disjunction'),
  });
}

/** A lock on a private part, and an eye on one that is shown only at times or to some. */
export function ruleMarker(
  host: BaseElement,
  { visibility }: Part,
  filters: readonly PageFilter[],
): unknown {
  if (visibility.type === 'Public') return nothing;
  const label = describeRule(host, visibility, filters);
  return icon(visibility.type === 'Private' ? lockIcon : eyeIcon, { label, class: 'marker' });
}
