import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { Collection } from '../../metadata-files/collection.js';
import { listFiles, requireFolder } from '../../metadata-files/folder.js';
import type { Metadata } from '../../metadata/snapshot.js';
import { readJson } from '../../readers/json.js';
import { ReadError } from '../../readers/read-error.js';
import { fileSource } from '../../readers/source.js';
import type { TextOptions } from '../../readers/text.js';
import { readXml } from '../../readers/xml.js';
import type { Component } from './component.js';
import { identify, sniffType, type ComponentType } from './find-components.js';
import { readPermissionSet } from './permission-sets.js';
import { LabelReader } from './read-labels.js';
import { isRule, readRule } from './read-rule.js';
import { readRole } from './roles.js';
import type { RuleMapping } from './rule-fields.js';

export const PROJECT_FILE = 'sfdx-project.json';

const ProjectFile = z.object({
  packageDirectories: z.array(z.object({ path: z.string() })).min(1),
});

export function isProjectFile(path: string): boolean {
  return [PROJECT_FILE, 'package.xml'].includes(basename(path)) || identify(path) !== undefined;
}

/** The records of an SFDX project, of a Metadata API folder, or of any part of either. */
export async function readProject(
  folder: string,
  deployed: Metadata,
  options: RuleMapping & TextOptions,
): Promise<Collection> {
  const collection = new Collection();
  const conversion = { mapping: options, deployed, collection };
  const labels = new LabelReader(conversion);
  const translations: Component[] = [];
  const readers: Record<ComponentType, (component: Component) => void> = {
    Role: (component) => readRole(component, conversion),
    CustomMetadata: (component) => readRule(component, conversion),
    PermissionSet: (component) => readPermissionSet(component, conversion),
    CustomLabels: ({ file, root }) =>
      root.all('labels').forEach((label) => labels.read(file, label)),
    CustomLabel: ({ file, root }) => labels.read(file, root),
    // They refer to labels, which a later file may define.
    Translations: (component) => translations.push(component),
  };

  for (const file of await sourceFiles(folder)) {
    await collection.attempt(async () => {
      const found = identify(file);
      if (!found || (found.type === 'CustomMetadata' && !isRule(found.name, options))) {
        const type = found?.type ?? (await sniffType(file));
        return type ? collection.skip(type) : undefined;
      }
      const root = await readXml(fileSource(file), options);
      if (root.name !== found.type)
        throw new ReadError(
          { file },
          `The root element must be <${found.type}>, not <${root.name}>.`,
        );
      readers[found.type]({ file, name: found.name, root });
    });
  }
  for (const component of translations)
    await collection.attempt(async () => labels.translate(component));
  return collection;
}

/** A project names the folders that hold its source; copies elsewhere in it do not count. */
async function sourceFiles(folder: string): Promise<string[]> {
  const file = join(folder, PROJECT_FILE);
  if (!existsSync(file)) return listFiles(folder);
  const project = ProjectFile.safeParse(await readJson(fileSource(file)));
  if (!project.success)
    throw new ReadError(
      { file, field: 'packageDirectories' },
      'List at least one folder, each with a "path".',
    );

  const visited = new Set<string>();
  const files: string[][] = [];
  for (const { path } of project.data.packageDirectories) {
    const packageFolder = join(folder, path.replaceAll('\\', '/'));
    await requireFolder(packageFolder);
    files.push(await listFiles(packageFolder, visited));
  }
  return files.flat();
}
