import { Command, InvalidArgumentError } from 'commander';
import { existsSync } from 'node:fs';
import { readSecrets, secretPath } from '../identity/secrets.js';
import { signToken, type TokenClaims } from '../identity/sign-token.js';
import { readConfig } from '../platform/config.js';
import { StartupError } from '../platform/errors.js';
import { DATA_DIR, dataOption, DEMO_DATA_DIR, wholeNumber } from './options.js';

type Grants = TokenClaims['records'];

interface TokenOptions {
  user: string;
  data?: string;
  role?: string;
  permissionSets?: string[];
  record?: Grants;
  expires: number;
}

function addGrant(text: string, grants: Grants): Grants {
  const [, id, grant] = /^(.+)=(read|edit)$/.exec(text) ?? [];
  if (!id) throw new InvalidArgumentError('Write it as ID=read or ID=edit.');
  return { ...grants, [id]: grant as 'read' | 'edit' };
}

/** Never makes a secret: a token signed with a new one would work nowhere. */
function findSecret(data?: string): string {
  const folders = data ? [data] : [DATA_DIR, DEMO_DATA_DIR];
  const dataDir = folders.find((folder) => existsSync(secretPath(folder)));
  if (!dataDir && !process.env.FILEWARD_TOKEN_SECRET) {
    throw new StartupError(
      `There is no secret in ${folders.join(' or ')}. Name the server's folder with --data, or ` +
        'set FILEWARD_TOKEN_SECRET.',
    );
  }
  return readSecrets(readConfig({ dataDir: dataDir ?? DATA_DIR }))[0];
}

async function printToken(options: TokenOptions): Promise<void> {
  const { user: sub, role, permissionSets, record: records, data, expires } = options;
  const signing = { secret: findSecret(data), expiresInSeconds: expires * 60 };
  console.log(await signToken({ sub, role, permissionSets, records }, signing));
}

export function tokenCommand(): Command {
  return new Command('token')
    .description('Print a token for a user')
    .requiredOption('--user <id>', 'the user; without claims, as the directory describes them')
    .addOption(dataOption())
    .option('--role <name>', 'claim a role')
    .option('--permission-sets <names>', 'claim these, separated by commas', (text) =>
      text.split(','),
    )
    .option('--record <id=grant>', 'grant read or edit on a host-owned record, or on *', addGrant)
    .option('--expires <minutes>', 'how long it lasts', wholeNumber(1, 525_600), 60)
    .action(printToken);
}
