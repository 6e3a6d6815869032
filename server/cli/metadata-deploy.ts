import { Option, type Command } from 'commander';
import { ApiError } from '../../components/client/api-error.js';
import { deploy, getWholeMetadata, pollDeployment } from '../../components/client/deployments.js';
import { previewImpact } from '../../components/client/insight.js';
import type { Deployment, DeploymentRequest } from '../deployments/schemas.js';
import type { Impact } from '../insight/schemas.js';
import type { Collection } from '../metadata-files/collection.js';
import { diffLines } from '../metadata-files/diff.js';
import { Metadata } from '../metadata/snapshot.js';
import { keyOf } from '../metadata/type.js';
import { counted } from '../platform/text.js';
import { gains, impactLines, loses } from './impact-text.js';
import {
  appended,
  appendedKey,
  formatOption,
  typeOption,
  withRuleField,
} from './metadata-options.js';
import { readSource, type SourceOptions } from './metadata-source.js';
import { wholeNumber } from './options.js';
import { encodingOption, remoteCommand, type Remote } from './remote.js';
import { EXIT, type Report } from './report.js';

/** What `validate --fail-on` can look for. */
const STOPS = {
  gain: (_, impact) => impact.users.some(gains),
  loss: (_, impact) => impact.users.some(loses),
  change: ({ changes }) => changes.length > 0,
} satisfies Record<string, (deployment: Deployment, impact: Impact) => boolean>;

interface Options extends SourceOptions {
  confirm?: string[];
  baseVersion?: number;
  timeout: number;
  failOn?: keyof typeof STOPS;
}

export function deployCommand(): Command {
  return folderCommand('deploy', false).description(
    'Deploy a folder, whole or not at all, and print what changed',
  );
}

export function validateCommand(): Command {
  return folderCommand('validate', true)
    .description('Check a folder, and print what it would change and who would gain or lose access')
    .addOption(
      new Option('--fail-on <what>', 'exit with 4 if it finds this').choices(Object.keys(STOPS)),
    );
}

function folderCommand(name: string, checkOnly: boolean): Command {
  return remoteCommand<Options>(name, (folder, options, remote) =>
    run(folder, checkOnly, options, remote),
  )
    .argument('<dir>', 'JSON records, an SFDX project or a Metadata API folder')
    .addOption(formatOption('what the folder holds; detected by default'))
    .addOption(typeOption())
    .option('--delete <type/name>', 'also delete this record (repeatable)', appendedKey)
    .option('--prune', 'also delete records that have no file, of the types in the folder')
    .option('--confirm <word>', 'accept a consequence that a failure named', appended)
    .option(
      '--base-version <n>',
      'fail if anything was deployed since this version',
      wholeNumber(0, 2 ** 31 - 1),
    )
    .option('--timeout <seconds>', 'how long to wait for the outcome', wholeNumber(1, 86_400), 600)
    .option('--rule-type <name>', 'another custom metadata type to read as visibility rules')
    .option(
      '--rule-field <field=name>',
      "a rule's field under another name, as in category=Kind__c",
      withRuleField,
    )
    .addOption(encodingOption());
}

async function run(
  folder: string,
  checkOnly: boolean,
  options: Options,
  remote: Remote,
): Promise<Report> {
  remote.progress.update(`Reading ${folder}`);
  const { version, records } = await getWholeMetadata(remote.client);
  const { format, collection, request } = await readSource(
    folder,
    new Metadata(version, records, []),
    options,
  );
  const found = {
    format,
    skipped: Object.fromEntries(collection.skipped),
    warnings: collection.warnings,
  };
  const notes = describeFindings(collection);
  if (collection.problems.length > 0) {
    const failures = collection.problems.map(({ place, problem }) => ({ ...place, problem }));
    return failed(
      { ...found, failures },
      notes,
      collection.problems.map(({ message }) => message),
    );
  }

  const { confirm, baseVersion = request.baseVersion } = options;
  const deployment = await deployWithin(
    options.timeout,
    { ...request, checkOnly, confirm, baseVersion },
    remote,
  );
  const failures = deployment.failures.map((failure) => ({
    file: collection.fileOf(failure),
    ...failure,
  }));
  const { id, status, changes } = deployment;
  const json = { ...found, id, status, baseVersion: version, changes, failures };
  const lines = [...notes, ...changes.flatMap(diffLines)];
  if (!deployment.success) {
    const problems = failures.map(describeFailure);
    return failed(
      json,
      notes,
      problems.length > 0 ? problems : [`The deployment ended as ${status}.`],
    );
  }

  const tally = changes.length > 0 ? counted(changes.length, 'change') : 'no changes';
  if (!checkOnly) {
    return {
      exitCode: EXIT.ok,
      json: { ...json, version: deployment.version },
      lines: [...lines, `Deployed ${tally} (deployment ${id}).`],
    };
  }

  remote.progress.update('Working out the impact');
  const impact = await previewImpact(remote.client, {
    records: request.records,
    delete: request.delete,
  });
  const { users, roles, assumesHostGrants } = impact;
  const stopped = options.failOn !== undefined && STOPS[options.failOn](deployment, impact);
  return {
    exitCode: stopped ? EXIT.stopped : EXIT.ok,
    json: { ...json, impact: { users, roles, assumesHostGrants } },
    lines: [
      ...lines,
      ...impactLines(impact),
      `Valid: ${tally} against version ${version}. Nothing was deployed.`,
      ...(stopped ? [`Stopped by --fail-on ${options.failOn}.`] : []),
    ],
  };
}

async function deployWithin(
  seconds: number,
  request: DeploymentRequest,
  { client, progress }: Remote,
): Promise<Deployment> {
  const step = `${request.checkOnly ? 'Validating' : 'Deploying'} ${counted(request.records.length, 'record')}`;
  progress.update(step);
  const { id } = await deploy(client, request);
  const signal = AbortSignal.timeout(seconds * 1000);
  return pollDeployment(client, id, {
    signal,
    onProgress: ({ done, status }) => done || progress.update(`${step} (${status})`),
  }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
    throw new ApiError(
      504,
      'timeout',
      `Deployment ${id} was not done after ${counted(seconds, 'second')}. It may still be applied.`,
    );
  });
}

function failed(json: object, notes: string[], problems: string[]): Report {
  return {
    exitCode: EXIT.failed,
    json,
    lines: [
      ...notes,
      ...problems,
      `Failed with ${counted(problems.length, 'problem')}. Nothing was deployed.`,
    ],
  };
}

function describeFailure(failure: Deployment['failures'][number] & { file?: string }): string {
  const place = failure.file ?? (failure.name ? keyOf(failure) : undefined);
  const cure = failure.confirm && `To accept that, pass --confirm ${failure.confirm}.`;
  return [place && `${place}:`, failure.problem, cure].filter(Boolean).join(' ');
}

function describeFindings({ skipped, warnings }: Collection): string[] {
  const counts = [...skipped].sort().map(([type, count]) => `${count} ${type}`);
  return [
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(counts.length > 0 ? [`Skipped: ${counts.join(', ')}.`] : []),
  ];
}
