import { basename, dirname, resolve } from 'node:path';
import type { DeploymentRequest } from '../deployments/schemas.js';
import type { Collection } from '../metadata-files/collection.js';
import { listFiles, requireFolder } from '../metadata-files/folder.js';
import { isJsonFile, readJsonRecords } from '../metadata-files/json-format.js';
import type { Metadata } from '../metadata/snapshot.js';
import type { MetadataKey } from '../metadata/type.js';
import { Permission } from '../metadata/types/permission-set.js';
import { ReadError } from '../readers/read-error.js';
import type { TextOptions } from '../readers/text.js';
import { isProjectFile, PROJECT_FILE, readProject } from '../salesforce/project/read-project.js';
import type { RuleMapping } from '../salesforce/project/rule-fields.js';
import type { Format } from './metadata-options.js';
import { UsageError } from './report.js';

export interface SourceOptions extends RuleMapping, TextOptions {
  format?: Format;
  type?: string[];
  delete?: MetadataKey[];
  prune?: boolean;
}

export interface Source {
  format: Format;
  collection: Collection;
  request: Pick<DeploymentRequest, 'records' | 'delete' | 'baseVersion'>;
}

/** The deployment that a folder asks for. */
export async function readSource(
  folder: string,
  deployed: Metadata,
  options: SourceOptions,
): Promise<Source> {
  await requireFolder(folder);
  const files = await listFiles(folder);
  const format = options.format ?? detectFormat(folder, files);
  const collection = await (format === 'sfdx'
    ? readProject(folder, deployed, options)
    : readJsonRecords(folder, files, options));

  const records = collection.records.filter(({ type }) => options.type?.includes(type) ?? true);
  const deletions = [
    ...(options.delete ?? []),
    ...(options.prune ? leftovers(deployed, collection, records) : []),
  ];
  // A wrong path or format must not pass for a deployment that changed nothing.
  if (records.length + deletions.length + collection.problems.length === 0) {
    const wanted =
      options.type?.join(' or ') ??
      (format === 'json'
        ? 'files named <type>/<name>.json'
        : 'roles, rules, permission sets or labels');
    collection.problems.push(
      new ReadError({ file: folder }, `There is nothing to deploy: found no ${wanted}.`),
    );
  }
  // Merging and pruning rest on what was deployed a moment ago.
  const baseVersion = format === 'sfdx' || options.prune ? deployed.version : undefined;
  return { format, collection, request: { records, delete: deletions, baseVersion } };
}

function detectFormat(folder: string, files: string[]): Format {
  const root = resolve(folder);
  if (files.some((file) => resolve(file) === resolve(root, PROJECT_FILE))) return 'sfdx';
  const salesforceFile = files.find(isProjectFile);
  if (!salesforceFile) return 'json';
  const recordFile = files.find(
    (file) =>
      isJsonFile(file) &&
      resolve(dirname(dirname(file))) === root &&
      /^[A-Z]/.test(basename(dirname(file))),
  );
  if (!recordFile) return 'sfdx';
  throw new UsageError(`There are both ${recordFile} and ${salesforceFile}. Choose with --format.`);
}

/** Deployed records that have no file, of the types that have one. Shipped permission sets stay. */
function leftovers(
  deployed: Metadata,
  collection: Collection,
  records: MetadataKey[],
): MetadataKey[] {
  const types = new Set(records.map(({ type }) => type));
  return deployed.records
    .filter((record) => types.has(record.type) && !collection.fileOf(record))
    .filter(({ type, name }) => type !== 'PermissionSet' || !Permission.safeParse(name).success)
    .map(({ type, name }) => ({ type, name }));
}
