import { execFile } from 'node:child_process';
import { delimiter, join, resolve } from 'node:path';

/** The root of the repository. */
export const CHECKOUT = resolve(import.meta.dirname, '../..');

/** A command among the workspace's development dependencies. */
export const devTool = (name: string): string => join(CHECKOUT, 'node_modules/.bin', name);

/** The packages that checks/tools pins. */
export const TOOLS = join(CHECKOUT, 'checks/tools/node_modules');

/** A command of one of those. */
export const tool = (name: string): string => join(TOOLS, '.bin', name);

/** What npm and vitest set for their children would let an app find the checkout's packages and settings. */
const INHERITED = /^(SECP_KIT_|VITEST|NODE_(PATH|ENV)$|npm_(package|lifecycle|config_(local_)?prefix))/;

/** A user's environment, with telemetry and update checks off. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true', // The banner looks for updates.
  TURBO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** For a tool that needs a newer Node than ours. */
export const ON_CURRENT_NODE = { PATH: [join(TOOLS, 'node/bin'), USER_ENV.PATH].join(delimiter) };

export type Command = readonly [file: string, ...args: string[]];

export interface Output {
  readonly stdout: string;
  readonly stderr: string;
}

/** Rejects, with all that the command printed, unless it exits with 0. */
export function run(cwd: string, [file, ...args]: Command, env: NodeJS.ProcessEnv = {}): Promise<Output> {
  const options = { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 2 ** 26, timeout: 590_000 };
  return new Promise((resolve, reject) => {
    execFile(file, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`, { cause: error }));
      else resolve({ stdout, stderr });
    }).stdin?.end();
  });
}

/** The JSON that a command prints. It must print nothing else, not even a warning. */
export async function runJson<T>(cwd: string, command: Command, env?: NodeJS.ProcessEnv): Promise<T> {
  const { stdout, stderr } = await run(cwd, command, env);
  if (stderr) throw new Error(`${command.join(' ')} wrote to standard error:\n${stderr}`);
  return JSON.parse(stdout) as T;
}
