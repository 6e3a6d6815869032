import type { ApiClient } from '../../client/client.js';
import { getMetadata, type Metadata, type MetadataRecord } from '../../client/deployments.js';
import type { Locale } from '../../client/locale.js';
import type { Option } from '../../ui/option.js';
import { recordOptions } from '../record-options.js';

/** All deployed metadata at one version, as Setup's lists and forms look it up. */
export class Org {
  readonly version: number;
  private readonly byType = new Map<string, Map<string, MetadataRecord<unknown>>>();
  private readonly knownOptions = new Map<string, Option[]>();

  constructor(
    { version, records }: Metadata,
    private readonly locale: Locale,
  ) {
    this.version = version;
    for (const record of records) {
      const named = this.byType.get(record.type) ?? new Map();
      this.byType.set(record.type, named.set(record.name, record));
    }
  }

  static async load(client: ApiClient, locale: Locale, signal?: AbortSignal): Promise<Org> {
    return new Org(await getMetadata(client, undefined, { signal }), locale);
  }

  /** A type's records, ordered by label. */
  all<Fields = Record<string, unknown>>(type: string): MetadataRecord<Fields>[] {
    return this.options(type).flatMap(({ value }) => this.find<Fields>(type, value) ?? []);
  }

  find<Fields = Record<string, unknown>>(
    type: string,
    name: string,
  ): MetadataRecord<Fields> | undefined {
    return this.byType.get(type)?.get(name) as MetadataRecord<Fields> | undefined;
  }

  names(type: string): string[] {
    return [...(this.byType.get(type)?.keys() ?? [])];
  }

  options(type: string): Option[] {
    const options =
      this.knownOptions.get(type) ??
      recordOptions([...(this.byType.get(type)?.values() ?? [])], this.locale);
    this.knownOptions.set(type, options);
    return options;
  }

  /** A record's label. A name that no record has stands for itself. */
  label(type: string, name: string | null | undefined): string {
    return name ? this.find(type, name)?.label || name : '';
  }
}
