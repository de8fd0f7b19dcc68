/** Copies of the built package, each in a folder of its own with only the dependencies that a test gives it. */
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'secp-kit-selection-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Puts something in the place of a dependency, given where the real one is. */
export type StandIn = (folder: string, real: string) => void;

const DEPENDENCIES = [
  'secp256k1',
  'tiny-secp256k1',
  '@noble/curves',
  '@noble/hashes',
  '@noble/ciphers',
  '@scure/base',
  'zod',
] as const;
export type Changes = Partial<Record<(typeof DEPENDENCIES)[number], StandIn>> & { kernelAddon?: false };

const linked: StandIn = (folder, real) => symlinkSync(real, folder, 'junction');

export const missing: StandIn = () => undefined;

/** The real `secp256k1` package and all its dependencies, `elliptic` included, without the addon's binary. */
export const withoutBinary: StandIn = (folder, real) => {
  const skipped = ['prebuilds', 'build', 'src', 'node_modules'].map((name) => join(real, name));
  cpSync(real, folder, { recursive: true, filter: (path) => !skipped.includes(path) });
  linked(join(folder, 'node_modules'), dirname(real));
};

/** The real package, but for the members of its `entry` in `overrides`: source text that may use `real`. */
export function altered(entry: string, overrides: string): StandIn {
  return (folder, real) => {
    mkdirSync(folder);
    for (const name of readdirSync(real)) {
      if (name === entry || name === 'package.json') continue;
      // Windows links a file only with a privilege.
      if (statSync(join(real, name)).isDirectory()) linked(join(folder, name), join(real, name));
      else cpSync(join(real, name), join(folder, name));
    }
    const source = JSON.stringify(entry === 'index.js' ? real : join(real, entry));
    writeFileSync(join(folder, entry), `const real = require(${source}); module.exports = { ...real, ${overrides} };`);
  };
}

/** Runs first in every child. The debugger sees each script, however it is loaded. */
const PRELUDE = `
  import { Session } from 'node:inspector';
  const files = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => files.push(params.url));
  session.post('Debugger.enable');
  const { dlopen } = process;
  process.dlopen = (...args) => (files.push(args[1].replaceAll('\\\\', '/')), dlopen(...args));
  const PARTS = {
    addon: /secp256k1[^/]*\\.node$/, tiny: /tiny-secp256k1/, noble: /@noble\\/curves|build\\/noble/, elliptic: /elliptic/,
    ciphers: /@noble\\/ciphers|build\\/ciphers/, zod: /\\/zod\\//, scure: /@scure/, kernelAddon: /kernel-[^/]*\\.node$/, kernelWasm: /build\\/wasm\\.[cm]js$/,
  };
  const loaded = () => Object.keys(PARTS).filter((part) => files.some((file) => PARTS[part].test(file)));
  const thrown = (call) => {
    try { call(); } catch ({ name, code, message }) { return { name, code, message }; }
  };
  const { Secp256k1 } = await import('secp-kit');
  const digest = new Uint8Array(32).fill(7);
  const works = (secp) => {
    const { privKey, pubKey } = secp.ecKeyPairCreate();
    return secp.ecdsaSign(digest, privKey).andThen((signature) => secp.ecdsaVerify(signature, digest, pubKey)).ok;
  };
`;

/** Runs the body of an async function in a new process, and gives what it returns, through JSON. */
export type Run = (body: string, env?: Record<string, string>) => Promise<unknown>;

export function install(changes: Changes = {}): Run {
  const app = mkdtempSync(join(scratch, 'app-'));
  const modules = join(app, 'node_modules');
  const unbundled = readdirSync(join(root, 'packages')).flatMap((name) => [
    `packages/${name}/loaders`,
    `packages/${name}/build`,
  ]);
  const filter = (path: string) => changes.kernelAddon !== false || !path.endsWith('.node');
  for (const part of ['package.json', 'dist', ...unbundled]) {
    if (!existsSync(join(root, part))) continue;
    cpSync(join(root, part), join(modules, 'secp-kit', part), { recursive: true, filter });
  }
  for (const name of DEPENDENCIES) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    (changes[name] ?? linked)(join(modules, name), realpathSync(join(root, 'node_modules', name)));
  }
  return async (body, env = {}) => {
    const script = `${PRELUDE} console.log(JSON.stringify(await (async () => { ${body} })()));`;
    // Nothing is inherited: NODE_PATH would bring a missing package back.
    const options = { cwd: app, env };
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], options);
    return JSON.parse(stdout) as unknown;
  };
}
