import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import {
  ApiClient,
  deploy,
  getDeployment,
  type DeploymentRequest,
} from '../../components/client/index.js';
import { signToken, type TokenClaims } from '../../server/identity/sign-token.js';
import type { Headers } from './measure.js';

const SECRET = 'a secret that only the benchmarks use';
export const CLI = 'dist/server/cli/main.js';

export const ADMIN: TokenClaims = {
  sub: 'admin',
  permissionSets: ['Fileward_User', 'Administrator', 'Manage_Categories'],
  appRoles: { Sales: 'Rep' },
};

export function tokenFor(claims: TokenClaims): Promise<string> {
  return signToken(
    { records: { '*': 'edit' }, ...claims },
    { secret: SECRET, expiresInSeconds: 86_400 },
  );
}

export async function headersFor(claims: TokenClaims): Promise<Headers> {
  return { Authorization: `Bearer ${await tokenFor(claims)}` };
}

/** The most memory that a process has had resident, in MB. Linux only. */
export function peakMemoryOf(child: ChildProcess): number {
  return (
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024
  );
}

/** A Node program that prints its URL once it listens. */
export class ServerProcess {
  static async start(args: string[], env: Record<string, string> = {}): Promise<ServerProcess> {
    const child = spawn(process.execPath, args, {
      env: { ...process.env, FILEWARD_TOKEN_SECRET: SECRET, FILEWARD_LOG_LEVEL: 'error', ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
    const url = /http:\/\/[\d.:]+/.exec(String(output))?.[0];
    if (!url) throw new Error(`${args.join(' ')} did not start.`);
    return new ServerProcess(child, url);
  }

  readonly admin: ApiClient;

  private constructor(
    readonly child: ChildProcess,
    readonly url: string,
  ) {
    this.admin = this.clientFor(ADMIN);
  }

  clientFor(claims: TokenClaims): ApiClient {
    return new ApiClient({ server: this.url, getToken: () => tokenFor(claims) });
  }

  /** Asks without a pause, since backing off would round the time up. */
  async deploy(records: DeploymentRequest['records']): Promise<void> {
    let deployment = await deploy(this.admin, { records });
    while (!deployment.done) deployment = await getDeployment(this.admin, deployment.id);
    if (!deployment.success) throw new Error(JSON.stringify(deployment.failures));
  }

  async stop(): Promise<void> {
    if (this.child.exitCode === null && this.child.kill()) await once(this.child, 'exit');
  }
}
