import type { File, HeldRecord, Org, Rules } from '../model/org.js';
import { keyed, times, type Random } from '../random.js';
import { randomDrafts, randomRules } from './rules.js';
import { randomUsers } from './users.js';
import * as words from './vocabulary.js';

const ACCOUNTS = 4;
const VISITS = 4;
const FILES = 12;

export const randomFields = (random: Random) =>
  keyed(Object.keys(words.FIELDS), (name) => random.maybe(words.FIELDS[name]?.values ?? [], 0.8));

/** Some of the values that the object's kind of criteria takes. */
export function randomVisibilityValues(random: Random, rules: Rules, object: string): string[] {
  const criteria = rules.objects[object]?.recordVisibility;
  if (!criteria) return [];
  const choices = {
    Teams: words.TEAMS,
    Roles: words.APP_ROLES,
    Users: [...words.USER_IDS, words.ADMIN],
    UserField: words.USER_FIELDS[criteria.field ?? '']?.values.map(String) ?? [],
  }[criteria.kind];
  return random.sample(choices, random.between(1, Math.ceil(choices.length / 2)));
}

function randomRecord(random: Random, rules: Rules, index: number): HeldRecord {
  const object = index < ACCOUNTS ? 'Account' : 'Visit';
  const earlierAccounts = times(Math.min(index, ACCOUNTS), words.heldId);
  return {
    id: words.heldId(index),
    object,
    fields: {
      ...randomFields(random),
      Name: `Record ${words.secretWord(index)}`,
      Parent: random.maybe(earlierAccounts, 0.8) ?? null,
    },
    restriction: {
      values: random.chance(0.45) ? randomVisibilityValues(random, rules, object) : [],
      app: random.pick(words.APPS.filter((app) => rules.apps[app]?.objects.includes(object))),
    },
    deleted: random.chance(0.1),
  };
}

/** Its first link is where it is uploaded. A file with `libraryOf` then loses that link. */
function randomFile(random: Random, homes: string[], index: number): File {
  const people = [...words.USER_IDS, words.ADMIN];
  const uploader = random.pick(people);
  const libraryOf = random.maybe(people, 0.1);
  const records = random.sample(homes, libraryOf ? 1 : random.pick([1, 1, 1, 2, 3]));
  const links = [...new Set(records)].map((record) => ({
    record,
    mode: random.chance(0.75) ? ('Isolated' as const) : ('Standard' as const),
  }));
  const word = words.secretWord(100 + index);
  const isolated = links[0]?.mode === 'Isolated';
  return {
    id: '',
    word,
    uploader,
    links,
    libraryOf,
    category: isolated && random.chance(0.55) ? random.pick(words.CATEGORIES.flat()) : null,
    privateTo: isolated ? random.maybe([uploader, random.pick(people)], 0.3) : null,
    contents: times(random.chance(0.15) ? 2 : 1, (version) => `Paper ${word} draft ${version}`),
    trashed: random.chance(0.15),
  };
}

export function randomOrg(random: Random): Org {
  const rules = randomRules(random);
  const records = times(ACCOUNTS + VISITS, (index) => randomRecord(random, rules, index));
  // Files crowd on a few records, so that their lists have several pages.
  const busy = [
    ...random.sample(words.HOST_RECORDS, 2),
    ...random.sample(records, 3).map(({ id }) => id),
  ];
  const homes = [...busy, ...times(2, () => random.pick(busy))];
  return {
    rules,
    drafts: randomDrafts(random, rules),
    users: randomUsers(random),
    hostRecords: words.HOST_RECORDS,
    records,
    files: times(FILES, (index) => randomFile(random, homes, index)),
  };
}
