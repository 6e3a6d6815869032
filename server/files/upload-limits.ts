import type { ByteLimit } from '../http/body.js';
import type { UploadLimits } from '../metadata/types/settings.js';
import { refused, tooLarge } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { MEGABYTE } from '../platform/units.js';
import type { FilesOverview } from './schemas.js';

function normalized(extensions: readonly string[]): string[] {
  return extensions
    .map((extension) =>
      extension
        .replace(/\s/g, '')
        .replace(/^\*?\.+/, '')
        .toLowerCase(),
    )
    .filter(Boolean);
}

/** Excluded wins, and a name with no extension fails an allowed list. */
export function checkExtension(name: string, limits: readonly UploadLimits[]): void {
  // Windows drops trailing dots and spaces on saving, so `run.exe.` would become `run.exe`.
  const saved = name.toLowerCase().replace(/[.\s]+$/, '');
  const matches = (extensions: string[]): boolean =>
    extensions.some((extension) => saved.endsWith(`.${extension}`));
  for (const { allowedFileExtensions, excludedFileExtensions } of limits) {
    const allowed = normalized(allowedFileExtensions);
    if (matches(normalized(excludedFileExtensions))) {
      throw refused('blocked_extension', `The extension of ${quote(name)} is not allowed here.`);
    }
    if (allowed.length > 0 && !matches(allowed)) {
      const advice = `Allowed extensions: ${allowed.join(', ')}.`;
      throw refused('blocked_extension', `${quote(name)} is not allowed here. ${advice}`);
    }
  }
}

function strictestSize(limits: readonly UploadLimits[]): number | null {
  const megabytes = Math.min(...limits.map(({ maxFileSize }) => maxFileSize || Infinity));
  return megabytes === Infinity ? null : megabytes;
}

/** The strictest size limit, if any is set. */
export function sizeLimit(limits: readonly UploadLimits[]): ByteLimit | undefined {
  const megabytes = strictestSize(limits);
  if (megabytes === null) return undefined;
  return {
    bytes: Math.floor(megabytes * MEGABYTE),
    error: () =>
      tooLarge('file_too_large', `The file is larger than the limit of ${megabytes} MB.`),
  };
}

export function checkSize(size: number, limit?: ByteLimit): void {
  if (limit && size > limit.bytes) throw limit.error();
}

/** Several limits as one, for a client that checks before it uploads. */
export function combinedLimits(limits: readonly UploadLimits[]): FilesOverview['limits'] {
  const allowedLists = limits
    .map(({ allowedFileExtensions }) => normalized(allowedFileExtensions))
    .filter((list) => list.length > 0);
  // `tar.gz` passes a list that allows `gz`.
  const passesAll = (extension: string): boolean =>
    allowedLists.every((list) => list.some((allowed) => `.${extension}`.endsWith(`.${allowed}`)));
  const excluded = limits.flatMap(({ excludedFileExtensions }) => excludedFileExtensions);
  return {
    allowedExtensions:
      allowedLists.length > 0 ? [...new Set(allowedLists.flat())].filter(passesAll) : null,
    excludedExtensions: [...new Set(normalized(excluded))],
    maxFileSize: strictestSize(limits),
  };
}
