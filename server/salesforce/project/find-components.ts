import { basename, dirname } from 'node:path';
import { detectEncoding } from '../../readers/encoding.js';
import { ReadError } from '../../readers/read-error.js';
import { bytesSource, fileSource, readHead } from '../../readers/source.js';
import { decode } from '../../readers/text.js';
import { METADATA_NAMESPACE } from './xml-writer.js';

/** The types that Fileward reads, by the suffix of their files. */
const TYPES = {
  role: 'Role',
  md: 'CustomMetadata',
  permissionset: 'PermissionSet',
  labels: 'CustomLabels',
  label: 'CustomLabel',
  translation: 'Translations',
} as const;

export type ComponentType = (typeof TYPES)[keyof typeof TYPES];

/** SFDX adds `-meta.xml` to the suffix that the Metadata API layout has. */
const FILE_NAME = new RegExp(`^(.+)\\.(${Object.keys(TYPES).join('|')})(-meta\\.xml)?$`, 'i');

const ROOT_TAG = new RegExp(`<(\\w+)[^<>]*\\sxmlns="${METADATA_NAMESPACE}"`);

/** What a file's name says that it holds, if that is something Fileward reads. */
export function identify(path: string): { type: ComponentType; name: string } | undefined {
  const [, name, suffix = '', meta] = FILE_NAME.exec(basename(path)) ?? [];
  if (name === undefined) return undefined;
  const type = TYPES[suffix.toLowerCase() as keyof typeof TYPES];
  const inItsFolder = basename(dirname(path)).toLowerCase() === 'custommetadata';
  const isMarkdown = type === 'CustomMetadata' && !meta && !(inItsFolder && name.includes('.'));
  return isMarkdown ? undefined : { type, name };
}

/** The Salesforce type of any other file, from its first tag. Such files can be huge. */
export async function sniffType(path: string): Promise<string | undefined> {
  const head = bytesSource(path, await readHead(fileSource(path), 1024));
  let text = '';
  try {
    for await (const piece of decode(head, await detectEncoding(head, 'latin1'))) text += piece;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
  }
  const type = /^\s*</.test(text) ? ROOT_TAG.exec(text)?.[1] : undefined;
  return type === 'Package' ? undefined : type;
}
