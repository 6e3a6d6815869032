import type { MetadataRecord } from '../client/deployments.js';
import type { Locale } from '../client/locale.js';
import type { Option } from '../ui/option.js';

/** Records to pick from, by label. The API name is shown where the label does not give it away. */
export function recordOptions(
  records: readonly Pick<MetadataRecord, 'name' | 'label'>[],
  locale: Locale,
): Option[] {
  const options = records.map(({ name, label }) => ({
    value: name,
    label: label || name,
    description: !label || label.replaceAll(' ', '_') === name ? undefined : name,
  }));
  return options.sort((a, b) => locale.compare(a.label, b.label));
}
