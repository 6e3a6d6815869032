import type { Migration } from '../ddl.js';

export type ImportTables = object;

export const imports: Migration = () => [];
