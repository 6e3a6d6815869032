import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { getWholeMetadata } from '../../components/client/deployments.js';
import { listFiles, writeIfChanged, type FileContents } from '../metadata-files/folder.js';
import {
  isJsonFile,
  SCHEMA_FOLDER,
  writeJsonRecords,
  writeSchemas,
} from '../metadata-files/json-format.js';
import { Metadata } from '../metadata/snapshot.js';
import type { MetadataRecord } from '../metadata/type.js';
import { groupBy } from '../platform/objects.js';
import { counted } from '../platform/text.js';
import { identify } from '../salesforce/project/find-components.js';
import { isShipped } from '../salesforce/project/permission-sets.js';
import { isProjectFile, PROJECT_FILE } from '../salesforce/project/read-project.js';
import { PROJECT_NAME, PROJECT_TYPES, writeProject } from '../salesforce/project/write-project.js';
import type { JsonSchemas } from '../metadata-files/schemas.js';
import { formatOption, typeOption, type Format } from './metadata-options.js';
import { remoteCommand, type Remote } from './remote.js';
import { EXIT, UsageError, type Report } from './report.js';

interface Options {
  format?: Format;
  type?: string[];
  schemas?: boolean;
  prune?: boolean;
}

interface Layout {
  contents: FileContents;
  /** Whether a file stands for a record that was asked for, and so is stale unless it is written. */
  covers(file: string): boolean;
  /** How many records the contents stand for. */
  count: number;
  leftOut: MetadataRecord[];
}

export function retrieveCommand(): Command {
  return remoteCommand('retrieve', retrieve)
    .description('Write the deployed metadata into a folder')
    .argument('<dir>', 'created if it is missing')
    .addOption(formatOption('json by default, or sfdx where the folder is an SFDX project'))
    .addOption(typeOption())
    .option(
      '--schemas',
      `also write a JSON Schema for each type into ${SCHEMA_FOLDER}/, for editors`,
    )
    .option('--prune', 'delete the files of records that are not deployed');
}

async function retrieve(
  folder: string,
  options: Options,
  { client, progress }: Remote,
): Promise<Report> {
  progress.update('Retrieving');
  const { version, records } = await getWholeMetadata(client);
  const { schemas } = await client.get<JsonSchemas>('/metadata/schemas');
  const types = options.type ?? Object.keys(schemas);
  const unknown = types.find((type) => !Object.hasOwn(schemas, type));
  if (unknown)
    throw new UsageError(
      `There is no type ${unknown} that you may read. Choose from ${Object.keys(schemas).join(', ')}.`,
    );

  await mkdir(folder, { recursive: true });
  const files = await listFiles(folder);
  const format = options.format ?? (existsSync(join(folder, PROJECT_FILE)) ? 'sfdx' : 'json');
  const wanted = new Metadata(
    version,
    records.filter(({ type }) => types.includes(type)),
    [],
  );
  const withSchemas = options.schemas || existsSync(join(folder, SCHEMA_FOLDER));
  if (format === 'sfdx') await requireOwnProject(folder, files);
  const layout =
    format === 'sfdx'
      ? sfdxLayout(wanted, types)
      : jsonLayout(folder, wanted, types, withSchemas ? schemas : undefined);

  const written: string[] = [];
  for (const [index, [path, content]] of layout.contents.entries()) {
    if (await writeIfChanged(join(folder, path), content)) written.push(join(folder, path));
    progress.update('Writing files', index + 1, layout.contents.length);
  }
  // Many disks ignore case, and there a file just written may be listed under its older spelling.
  const current = new Set(layout.contents.map(([path]) => join(folder, path).toLowerCase()));
  const stale = files.filter((file) => layout.covers(file) && !current.has(file.toLowerCase()));
  if (options.prune) for (const file of stale) await rm(file);

  const skipped = Array.from(
    groupBy(layout.leftOut, ({ type }) => type),
    ([type, { length }]) => [type, length] as const,
  );
  const { count } = layout;
  return {
    exitCode: EXIT.ok,
    json: {
      format,
      version,
      records: count,
      written,
      [options.prune ? 'deleted' : 'stale']: stale,
      skipped: Object.fromEntries(skipped),
    },
    lines: [
      ...written.map((file) => `Wrote ${file}`),
      ...stale.map((file) =>
        options.prune ? `Deleted ${file}` : `Not deployed: ${file} (--prune deletes it)`,
      ),
      ...(skipped.length > 0
        ? [
            `Salesforce has no counterpart for: ${skipped.map(([type, count]) => `${count} ${type}`).join(', ')}.`,
          ]
        : []),
      `Retrieved ${counted(count, 'record')} at version ${version}; ${counted(written.length, 'file')} changed.`,
    ],
  };
}

function jsonLayout(
  folder: string,
  { records }: Metadata,
  types: string[],
  schemas?: JsonSchemas['schemas'],
): Layout {
  return {
    contents: [...writeJsonRecords(records, schemas !== undefined), ...writeSchemas(schemas ?? {})],
    covers: (file) => isJsonFile(file) && types.includes(relative(folder, dirname(file))),
    count: records.length,
    leftOut: [],
  };
}

function sfdxLayout(metadata: Metadata, types: string[]): Layout {
  const own = metadata.records.filter(
    ({ type, name }) => type !== 'PermissionSet' || !isShipped(name),
  );
  const leftOut = own.filter(({ type }) => !Object.hasOwn(PROJECT_TYPES, type));
  return {
    contents: writeProject(metadata),
    covers: (file) =>
      types.some((type) =>
        PROJECT_TYPES[type]?.some((component) => component === identify(file)?.type),
      ),
    count: own.length - leftOut.length,
    leftOut,
  };
}

/** An org's own role and label files say more than Fileward knows, which writing them would lose. */
async function requireOwnProject(folder: string, files: string[]): Promise<void> {
  const project = await readFile(join(folder, PROJECT_FILE), 'utf8').catch(() => '');
  if (project.includes(`"${PROJECT_NAME}"`) || !files.some(isProjectFile)) return;
  throw new UsageError(
    `${folder} holds another Salesforce project, which this would overwrite. Retrieve into a new folder.`,
  );
}
