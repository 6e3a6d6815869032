import { z } from 'zod';
import type { Metadata } from '../snapshot.js';
import { defineType } from '../type.js';

const Extensions = z.array(z.string().max(40)).default([]);

export const UploadLimits = z.strictObject({
  maxFileSize: z.number().min(0).default(0).describe('In MB. 0 sets no limit.'),
  allowedFileExtensions: Extensions.describe('Empty allows all.'),
  excludedFileExtensions: Extensions.describe('Wins over the allowed list.'),
});
export type UploadLimits = z.infer<typeof UploadLimits>;

const SettingsFields = UploadLimits.extend({ publicLinks: z.boolean().default(false) });
export type SettingsFields = z.infer<typeof SettingsFields>;

export const settingsType = defineType({
  name: 'Settings',
  fields: SettingsFields,
  *check({ name }) {
    if (name !== 'Org') yield 'name: the one Settings record is named Org.';
  },
});

const DEFAULTS = SettingsFields.parse({});

export function orgSettings(metadata: Metadata): SettingsFields {
  return metadata.get(settingsType, 'Org')?.fields ?? DEFAULTS;
}
