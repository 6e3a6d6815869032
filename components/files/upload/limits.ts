import type { UploadLimits } from '../../client/files.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';

interface Candidate {
  name: string;
  size: number;
}

/** Why a file breaks one of the limits, or undefined if it passes them all. */
export function refusalOf(
  host: BaseElement,
  file: Candidate,
  limits: UploadLimits[],
): string | undefined {
  // Windows ignores trailing dots and spaces, so "virus.exe. " is a program there.
  const name = file.name.toLowerCase().replace(/[.\s]+$/, '');
  const isOfType = (extension: string): boolean => name.endsWith(`.${extension}`);

  const excluded = limits.flatMap(({ excludedExtensions }) => excludedExtensions);
  const extension = excluded.find(isOfType);
  if (extension) return host.t(labels.excluded, { extension });

  const lists = limits
    .map(({ allowedExtensions }) => allowedExtensions)
    .filter((list) => list !== null);
  if (lists.some((list) => !list.some(isOfType))) {
    const allowed = [...new Set(lists.flat())].filter(
      (type) => !excluded.includes(type) && lists.every((list) => list.includes(type)),
    );
    const extensions = host.locale.list(allowed.map((type) => `.${type}`));
    return host.t(allowed.length ? labels.notAllowed : labels.noneAllowed, { extensions });
  }

  const limit = Math.min(...limits.map(({ maxFileSize }) => maxFileSize || Infinity));
  return file.size > limit
    ? host.t(labels.tooLarge, { limit: host.locale.size(limit) })
    : undefined;
}
