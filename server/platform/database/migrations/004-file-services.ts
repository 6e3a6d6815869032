import type { Migration } from '../ddl.js';

export type FileServiceTables = object;

export const fileServices: Migration = () => [];
