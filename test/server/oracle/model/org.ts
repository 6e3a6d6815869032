/** An organisation as plain data. Nothing in this folder imports from the server. */

export type Scalar = string | number | boolean;
export type Mode = 'Standard' | 'Isolated';
export type Grants = Record<string, 'read' | 'edit'>;
export type Right = 'create' | 'update' | 'delete' | 'controlVisibility';

export type Filter =
  | { and: Filter[] }
  | { or: Filter[] }
  | { field: string; op: string; value?: Scalar | Scalar[] | { user: string } };

export interface CategoryRule {
  category: string;
  permittedRoles: string[];
  active: boolean;
  includeSuperiors: boolean;
}

export interface ObjectRules {
  recordVisibility: { kind: 'Teams' | 'Roles' | 'Users' | 'UserField'; field?: string } | null;
  defaultRows: 'all' | 'none';
}

export interface App {
  objects: string[];
  roles: { name: string; objects: Record<string, Record<Right, boolean>> }[];
}

export interface RowPermission {
  object: string;
  group: string;
  filter: Filter;
}

export type Design =
  | { type: 'Public' | 'Private' }
  | { type: 'Filter'; filter: string; values: string[] }
  | { type: 'Groups'; groups: string[] };

/** A chapter, subchapter, page, section or tile. */
export interface Part {
  kind: string;
  id: string;
  visibility: Design;
  parts?: Part[];
  object?: string;
  columns?: string[];
  rows?: number;
}

/** Records of one type are keyed by API name. */
export interface Rules {
  roles: Record<string, { parent: string | null }>;
  categoryRules: Record<string, CategoryRule>;
  permissionSets: Record<string, { permissions: string[] }>;
  objects: Record<string, ObjectRules>;
  apps: Record<string, App>;
  rowPermissions: Record<string, RowPermission>;
  publicLinks: boolean;
  page: Part[];
}

export interface Profile {
  role: string | null;
  permissionSets: string[];
  team: string | null;
  groups: string[];
  appRoles: Record<string, string>;
  fields: Record<string, Scalar>;
}

export interface User {
  id: string;
  active: boolean;
  /** Absent for someone whom only tokens describe. */
  directory?: Profile;
  claims: Partial<Profile>;
  grants: Grants;
}

export interface HeldRecord {
  id: string;
  object: string;
  fields: Record<string, Scalar | null> & { Name: string };
  /** With the kind Roles, `app` is the app that the roles belong to. */
  restriction: { values: string[]; app: string };
  deleted: boolean;
}

export interface Link {
  record: string;
  mode: Mode;
}

export interface File {
  id: string;
  /** A word in its name and in each version's content, and nowhere else. */
  word: string;
  uploader: string;
  links: Link[];
  libraryOf: string | null;
  /** While it is in a library: the link whose removal put it there. */
  lastLink?: Link;
  category: string | null;
  privateTo: string | null;
  /** The text of each version. */
  contents: string[];
  trashed: boolean;
}

export interface Org {
  rules: Rules;
  /** Row permissions as staged. Null stands for a staged deletion. */
  drafts: Record<string, RowPermission | null>;
  users: User[];
  hostRecords: string[];
  records: HeldRecord[];
  files: File[];
}

/** Who is asking, and how. */
export interface Reader extends Profile {
  org: Org;
  id: string;
  active: boolean;
  grants: Grants;
  app?: string;
  staging?: boolean;
  /** The administrator who is viewing as this user. */
  supervisor?: Reader;
}
