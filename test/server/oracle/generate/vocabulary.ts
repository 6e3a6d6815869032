import type { Mode, Right, Scalar } from '../model/org.js';

/** Few values of each kind, so that random choices meet often. */
export const ROLES = ['Chief', 'Manager', 'Lawyer', 'Agent', 'Intern'];
export const TEAMS = ['Red', 'Blue', 'Green'];
export const GROUPS = ['North', 'South', 'West'];
export const APPS = ['Clinic', 'Sales'];
export const APP_ROLES = ['Nurse', 'Clerk'];
export const OBJECTS = ['Account', 'Visit'];
export const USER_IDS = ['u1', 'u2', 'u3', 'u4', 'U1', 'ü 6'];
export const HOST_RECORDS = ['host-1', 'host-2', 'Host-1'];
export const MODES: Mode[] = ['Standard', 'Isolated'];
export const RIGHTS: Right[] = ['create', 'update', 'delete', 'controlVisibility'];

/** The directory's administrator, who deploys. Every org has one. */
export const ADMIN = 'admin';
/** The role in each app that has every right. */
export const KEEPER = 'Keeper';

/** Every org has one page, with a filter of each object's Country, named after the object. */
export const PAGE = 'Board';

export const PERMISSIONS = [
  'Fileward_User',
  'Manage_Categories',
  'View_Private_Documents',
  'Global_View',
  'App_Builder',
  'Validator',
  'Administrator',
];

/** Each category with the spellings that mean the same. */
export const CATEGORIES = [
  ['HR Documents', 'hr documents', ' HR DOCUMENTS '],
  ['M\u00e9dical', 'Me\u0301dical', 'M\u00c9DICAL'],
  ['Maße', 'MASSE', 'masse'],
];

export interface FieldSpec {
  type: string;
  values: Scalar[];
  /** The user attributes that a filter may compare it with. */
  attributes?: string[];
}

export const COUNTRIES = ['FR', 'DE', 'JP'];
const NOTES = ['alpha', 'Alpha', 'al%a', "o'k", 'beta'];
const AMOUNTS = [-1, 0, 2.5, 9, 10];
const DATES = ['2025-12-31', '2026-01-01', '2026-10-02'];

export const USER_FIELDS: Record<string, FieldSpec> = {
  country: { type: 'picklist', values: COUNTRIES },
  region: { type: 'globalPicklist', values: COUNTRIES },
  desk: { type: 'text', values: NOTES },
  level: { type: 'number', values: AMOUNTS },
  cleared: { type: 'checkbox', values: [true, false] },
  site: { type: 'lookup', values: ['site-1', 'site-2'] },
  since: { type: 'date', values: DATES },
};

/** Both objects have these, a `Name`, and the lookup `Parent` to an Account. */
export const FIELDS: Record<string, FieldSpec> = {
  Country: { type: 'picklist', values: COUNTRIES, attributes: ['fields.country', 'fields.region'] },
  Note: { type: 'text', values: NOTES, attributes: ['fields.desk'] },
  Amount: { type: 'number', values: AMOUNTS, attributes: ['fields.level'] },
  Urgent: { type: 'checkbox', values: [true, false], attributes: ['fields.cleared'] },
  Due: { type: 'date', values: DATES, attributes: ['fields.since'] },
  Owner: {
    type: 'text',
    values: ['u1', 'u2', 'Red', 'Agent', 'North', 'South'],
    attributes: ['id', 'team', 'role', 'groups'],
  },
};

/** Words of this form name one file or record each, so any answer can be searched for leaks. */
export const SECRET_WORD = /secret\d+x/gi;
export const secretWord = (number: number) => `secret${number}x`;
/** A word in the text of every file, and in no name. */
export const IN_EVERY_TEXT = 'paper';
export const heldId = (number: number) => `held-${number}-id`;
export const FIRST_ACCOUNTS = [0, 1, 2].map(heldId);
