import { spawn, type StdioOptions } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, type TestContext } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { runInProcess } from './in-process.js';

export const BIN = fileURLToPath(new URL(`../../${manifest.bin['secp-kit']}`, import.meta.url));

/** No test here uses TLS, and loading extra certificates slows the start of each process. */
export const ENVIRONMENT = { ...process.env, SECP_KIT_PROVIDER: '', NODE_EXTRA_CA_CERTS: '' };

/** That of locked.pem. */
export const PASSPHRASE = 'correct hörse';

export interface Options {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  stdio?: StdioOptions;
  /** JavaScript to run before the command. */
  preload?: string;
}

export interface Outcome {
  status: number | NodeJS.Signals | null;
  bytes: Buffer;
  stdout: string;
  stderr: string;
}

const wordsOf = (line: string | string[]) => (typeof line === 'string' ? line.split(' ').filter(Boolean) : line);

/** Makes the command believe that it writes to a terminal. */
export const TERMINAL: Options = {
  preload: 'process.stdout.isTTY = process.stderr.isTTY = true',
  env: { TERM: 'xterm' },
};

/** Skips the rest of a test on Windows, and says what that lacks. */
export function needsPosix({ skip }: TestContext, feature: string) {
  skip(process.platform === 'win32', `Windows has no ${feature}`);
}

/** A scratch folder with key.pem, its twins locked.pem and public.pem, and message.txt. The command runs there. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'secp-kit-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array) => writeFileSync(path(name), content);
  const read = (name: string) => readFileSync(path(name));

  const keys = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
  write('key.pem', keys.privateKey.export({ type: 'sec1', format: 'pem' }));
  write('public.pem', keys.publicKey.export({ type: 'spki', format: 'pem' }));
  write(
    'locked.pem',
    keys.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: PASSPHRASE }),
  );
  write('message.txt', 'A message.\n');

  function start(line: string | string[], { env, stdio = 'pipe', preload }: Options = {}) {
    const flags = preload ? ['--import', `data:text/javascript,${encodeURIComponent(preload)}`] : [];
    const child = spawn(process.execPath, [...flags, BIN, ...wordsOf(line)], {
      cwd: folder,
      env: { ...ENVIRONMENT, HOME: folder, USERPROFILE: folder, ...env },
      stdio,
      timeout: 100_000,
    });
    const [out, err]: [Buffer[], Buffer[]] = [[], []];
    child.stdout?.on('data', (chunk: Buffer) => out.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => err.push(chunk));
    child.stdin?.on('error', () => undefined); // It may exit without reading.
    const outcome = new Promise<Outcome>((resolve) =>
      child.on('close', (code, signal) => {
        const bytes = Buffer.concat(out);
        resolve({ status: code ?? signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
      }),
    );
    return { child, outcome };
  }

  /** A command that needs no process of its own runs in this one, unless SECP_KIT_TEST_FULL is set, as in CI. */
  function run(line: string | string[], options: Options = {}): Promise<Outcome> {
    const argv = wordsOf(line);
    const needsProcess = (options.env ?? options.stdio ?? options.preload) !== undefined || argv[0] === 'conformance';
    if (!needsProcess && !process.env.SECP_KIT_TEST_FULL) return runInProcess(argv, folder, options.input);
    const { child, outcome } = start(line, options);
    child.stdin?.end(options.input);
    return outcome;
  }

  /** The output of a run that must succeed in silence. */
  async function output(line: string, options?: Options) {
    const { status, stderr, bytes } = await run(line, options);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return bytes;
  }

  const json = async (line: string, options?: Options) =>
    JSON.parse(String(await output(`${line} --json`, options))) as Record<string, unknown>;

  return { folder, keys, path, write, read, start, run, output, json };
}

/** Checks for one clear line, and nothing on standard output. */
export function expectFailure({ status, stdout, stderr }: Outcome, cause: RegExp, expectedStatus = 2) {
  expect(stderr).toMatch(/^secp-kit: .*\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: expectedStatus, stdout: '' });
}
