import type { Migration } from '../ddl.js';

export interface ImportTables {
  /** How far each Salesforce document has come. A row outlives its file, which so stays deleted. */
  imported_documents: {
    id: string;
    /** Null until the first version has arrived. */
    file_id: string | null;
    /** The restrictions and links that the export last gave it, as JSON. */
    terms: string;
    /** The ids of the versions that have arrived, as JSON. */
    versions: string;
    /** What is known of the versions still to come, as JSON. */
    awaited: string | null;
  };
}

export const imports: Migration = ({ key }) => [
  `create table imported_documents (
     id ${key} primary key, file_id ${key}, terms text not null, versions text not null,
     awaited text)`,
];
