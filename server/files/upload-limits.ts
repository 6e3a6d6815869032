import { MEGABYTE, type ByteLimit } from '../http/body.js';
import type { UploadLimits } from '../metadata/types/settings.js';
import { refused, tooLarge } from '../platform/errors.js';
import { quote } from '../platform/text.js';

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

/** The strictest size limit, if any is set. */
export function sizeLimit(limits: readonly UploadLimits[]): ByteLimit | undefined {
  const megabytes = Math.min(...limits.map(({ maxFileSize }) => maxFileSize || Infinity));
  if (megabytes === Infinity) return undefined;
  return {
    bytes: Math.floor(megabytes * MEGABYTE),
    error: () =>
      tooLarge('file_too_large', `The file is larger than the limit of ${megabytes} MB.`),
  };
}
