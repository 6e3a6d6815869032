import type { Collection } from '../../metadata-files/collection.js';
import type { Metadata } from '../../metadata/snapshot.js';
import type { XmlElement } from '../../readers/xml.js';
import type { RuleMapping } from './rule-fields.js';

/** One XML file of a Salesforce project. */
export interface Component {
  file: string;
  /** The file's name without its suffix. */
  name: string;
  root: XmlElement;
}

/** What turning a component into records needs, and where they go. */
export interface Conversion {
  mapping: RuleMapping;
  /** Salesforce XML merges: what a file leaves out stays as it is here. */
  deployed: Metadata;
  collection: Collection;
}
