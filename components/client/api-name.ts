/** Derives the names of metadata records from the labels that people give them. */

export const API_NAME_MAX_LENGTH = 40;

const API_NAME = /^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/;

/** Latin letters that Unicode does not decompose into a plain letter and an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ı: 'i' },
  ...{ ẞ: 'SS', Æ: 'AE', Œ: 'OE', Ø: 'O', Đ: 'D', Ð: 'D', Þ: 'Th', Ł: 'L' },
};

export function isApiName(name: string): boolean {
  return name.length <= API_NAME_MAX_LENGTH && API_NAME.test(name);
}

/**
 * A valid name for `label` that differs from every `taken` name, whatever the case: records become
 * files, and many disks ignore case. Where the plain spelling is taken or loses letters, the name
 * ends in a digest of the label, so it does not depend on how many other labels there are.
 */
export function deriveApiName(label: string, taken: Iterable<string> = []): string {
  return claimName(label, lowerCased(taken));
}

/** A distinct name for each label, in the labels' order. Reordering them changes no name. */
export function deriveApiNames(labels: readonly string[], taken: Iterable<string> = []): string[] {
  const used = lowerCased(taken);
  const names = new Array<string>(labels.length);
  // "A B" has a better claim to A_B than "A-B" has.
  const rank = (label: string): string =>
    (isApiName(label.replaceAll(' ', '_')) ? '0' : '1') + label;
  const claims = labels.map((label, index) => ({ label, index, rank: rank(label) }));
  claims.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
  for (const { label, index } of claims) names[index] = claimName(label, used);
  return names;
}

function claimName(label: string, used: Set<string>): string {
  const text = label.trim().normalize('NFKD');
  const latin = text
    .replace(/[\p{M}'’]/gu, '')
    .replace(/\P{ASCII}/gu, (c) => PLAIN_SPELLINGS[c] ?? c);
  const words = latin.match(/[A-Za-z0-9]+/g) ?? [];
  const stem = words.join('_').replace(/^(?![A-Za-z])/, 'X');
  const losesLetters = words.length === 0 || /[\p{L}\p{N}]/u.test(latin.replace(/\w/g, ''));

  let name = stem;
  let attempt = 0;
  if (losesLetters || !isApiName(stem)) name = withDigest(stem, text, attempt++);
  while (used.has(name.toLowerCase())) name = withDigest(stem, text, attempt++);
  used.add(name.toLowerCase());
  return name;
}

function withDigest(stem: string, text: string, attempt: number): string {
  const suffix = `_${digest(text)}${attempt === 0 ? '' : `_${attempt + 1}`}`;
  return stem.slice(0, API_NAME_MAX_LENGTH - suffix.length).replace(/_$/, '') + suffix;
}

/** FNV-1a, as six letters and digits. Web Crypto is asynchronous, and nothing here is secret. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).padStart(6, '0').slice(-6);
}

function lowerCased(names: Iterable<string>): Set<string> {
  return new Set(Array.from(names, (name) => name.toLowerCase()));
}
