import type { Command } from 'commander';
import { deployAndWait, getMetadata } from '../../components/client/deployments.js';
import { countChanges, importUsers } from '../../components/client/imports.js';
import { diffLines } from '../metadata-files/diff.js';
import { fileSource } from '../readers/source.js';
import { readRoles, rolesByExternalId } from '../salesforce/data-export/roles.js';
import { readUsers } from '../salesforce/data-export/users.js';
import { dryRunOption, encodingOption, remoteCommand, type Remote } from './remote.js';
import { changeSummary, EXIT, type Report } from './report.js';

interface Options {
  dryRun?: boolean;
  encoding?: string;
}

export function importRolesCommand(): Command {
  return remoteCommand('roles', importRoleFile)
    .description('Import the role hierarchy of a Data Export, as one deployment')
    .argument('<file>', 'UserRole.csv')
    .addOption(encodingOption())
    .addOption(dryRunOption());
}

export function importUsersCommand(): Command {
  return remoteCommand('users', importUserFile)
    .description('Import the users of a Data Export, after their roles')
    .argument('<file>', 'User.csv')
    .addOption(encodingOption())
    .addOption(dryRunOption());
}

async function importRoleFile(
  file: string,
  { dryRun = false, encoding }: Options,
  { client, progress }: Remote,
): Promise<Report> {
  progress.update(`Reading ${file}`);
  const deployed = await getMetadata(client, 'Role');
  const roles = await readRoles(fileSource(file), deployed.records, { encoding });
  const records = roles.filter(({ change }) => change !== 'unchanged').map(({ record }) => record);
  const counts = countChanges(roles);
  const json = { dryRun, ...counts, roles };
  const summary = changeSummary('Roles', counts, dryRun);
  if (records.length === 0) return { exitCode: EXIT.ok, json, lines: [summary] };

  progress.update(dryRun ? 'Checking roles' : 'Deploying roles');
  const { success, failures, changes } = await deployAndWait(client, {
    records,
    baseVersion: deployed.version,
    checkOnly: dryRun,
  });
  if (success) return { exitCode: EXIT.ok, json, lines: [...changes.flatMap(diffLines), summary] };
  const lines = failures.map(({ name, problem }) => `${file}, role ${name}: ${problem}`);
  return {
    exitCode: EXIT.failed,
    json: { dryRun, failures },
    lines: [...lines, 'No role was imported.'],
  };
}

async function importUserFile(
  file: string,
  { dryRun = false, encoding }: Options,
  { client, progress }: Remote,
): Promise<Report> {
  progress.update(`Reading ${file}`);
  const roleNames = rolesByExternalId((await getMetadata(client, 'Role')).records);
  const exported = await readUsers(fileSource(file), roleNames, { encoding });
  const step = dryRun ? 'Checking users' : 'Importing users';
  const { users } = await importUsers(client, exported, {
    dryRun,
    onProgress: (done) => progress.update(step, done, exported.length),
  });

  const counts = countChanges(users);
  const lines = users
    .filter(({ change }) => change !== 'unchanged')
    .map(
      ({ change, id, name, role, active }) =>
        `${change === 'created' ? '+' : '~'} ${id} ${name} (${role ?? 'no role'}${active ? '' : ', inactive'})`,
    );
  return {
    exitCode: EXIT.ok,
    json: { dryRun, ...counts, users },
    lines: [...lines, changeSummary('Users', counts, dryRun)],
  };
}
