import { Command, InvalidArgumentError, Option } from 'commander';
import { ApiClient } from '../../components/client/client.js';
import { printable, Progress } from './progress.js';
import { EXIT, reportError, UsageError, type Report } from './report.js';

interface RemoteOptions {
  url?: string;
  token?: string;
  json?: boolean;
}

/** What a command that talks to a running server works with. */
export interface Remote {
  client: ApiClient;
  progress: Progress;
}

/**
 * A command that reads or writes one path and talks to a running server. It gets `--url`, `--token`
 * and `--json`; the report goes to standard output, and progress and errors to standard error.
 */
export function remoteCommand<Options>(
  name: string,
  run: (path: string, options: Options, remote: Remote) => Promise<Report>,
): Command {
  return new Command(name)
    .addOption(new Option('--url <url>', 'the address of the server').env('FILEWARD_URL'))
    .addOption(new Option('--token <token>', 'see "fileward token"').env('FILEWARD_TOKEN'))
    .option('--json', 'print the result as JSON')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? EXIT.ok : EXIT.usage))
    .action(async (path: string, options: Options & RemoteOptions, command: Command) => {
      const { writeOut = () => {}, writeErr = () => {} } = command.configureOutput();
      const { isTTY, columns } = process.stderr;
      const progress = new Progress({ isTTY, columns, write: writeErr });
      const attempt = async (): Promise<Report> =>
        run(path, options, { client: connect(options), progress });
      const report = await attempt().catch(reportError);
      progress.clear();
      const isError = 'error' in report.json && !options.json;
      (isError ? writeErr : writeOut)(options.json ? asJson(report) : asText(report));
      process.exitCode = report.exitCode;
    });
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'for text that is not Unicode or Windows-1252');
}

export function dryRunOption(): Option {
  return new Option('--dry-run', 'report what would change, and change nothing');
}

/** The two sides of an option's value such as `old=new`. */
export function splitPair(pair: string): [string, string] {
  const [, left, right] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (left && right) return [left.trim(), right.trim()];
  throw new InvalidArgumentError('Write two names with = between them.');
}

function connect({ url, token }: RemoteOptions): ApiClient {
  if (!url) throw new UsageError('Name the server with --url or FILEWARD_URL.');
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new UsageError('The address of the server must begin with http:// or https://.');
  }
  if (!token || !/^[!-~]+$/.test(token.trim())) {
    throw new UsageError(
      'Pass a token with --token or FILEWARD_TOKEN. "fileward token" makes one.',
    );
  }
  return new ApiClient({ server: url.replace(/\/api\/v1\/?$/, ''), token: token.trim() });
}

function asJson({ exitCode, json }: Report): string {
  return `${JSON.stringify({ success: exitCode === EXIT.ok, ...json }, null, 2)}\n`;
}

function asText({ lines }: Report): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}
