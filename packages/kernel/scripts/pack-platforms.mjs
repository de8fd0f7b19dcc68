// Packs secp-kit with an addon for each platform. They never enter build/, where a plain `npm pack` would find them stale.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { COMPILER_PACKAGES, TARGETS, crossCompile } from './cross-compile.mjs';
import { installDebianPackages } from './debian.mjs';
import { PACKAGE } from './toolchain.mjs';

const CHECKOUT = join(PACKAGE, '..', '..');
const USAGE = 'Usage: npm run pack:platforms -- [--out FOLDER] [--add FOLDER_OF_MACOS_ADDONS] [--no-build]';

/** @type {(cwd: string, command: string, ...args: string[]) => string} */
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();

/** @type {(folder: string, destination: string) => string} npm 10 would run `prepare` regardless. */
function pack(folder, destination) {
  const flags = ['--ignore-scripts', '--loglevel=error', '--pack-destination', destination];
  return join(destination, run(folder, 'npx', '--yes', 'npm@11', 'pack', ...flags));
}

/** @type {(folder: string) => string[]} */
function macAddons(folder) {
  const names = readdirSync(folder).filter((name) => /^kernel-darwin-\w+\.node$/.test(name));
  if (names.length === 0) throw new Error(`${folder} holds no kernel-darwin-*.node.`);
  return names;
}

/** @type {(scratch: string) => Promise<string>} */
async function packPlatforms(scratch) {
  const { values } = parseArgs({
    options: { out: { type: 'string' }, add: { type: 'string' }, 'no-build': { type: 'boolean' } },
  });
  const out = resolve(values.out ?? '.');
  const added = values.add === undefined ? [] : macAddons(values.add);
  mkdirSync(out, { recursive: true });
  installDebianPackages(COMPILER_PACKAGES);
  if (!values['no-build']) execFileSync('npm', ['run', 'prepare'], { cwd: CHECKOUT, stdio: ['ignore', 2, 2] });
  if (!existsSync(join(CHECKOUT, 'dist'))) throw new Error('There is nothing to pack. Leave out --no-build.');

  run(scratch, 'tar', '-xzf', pack(CHECKOUT, scratch));
  const build = join(scratch, 'package', 'packages', 'kernel', 'build');
  for (const [target, command] of Object.entries(TARGETS)) {
    console.error(`Compiling the addon for ${target}.`);
    writeFileSync(join(build, `kernel-${target}.node`), await crossCompile(target, command));
  }
  for (const name of added) copyFileSync(join(values.add ?? '', name), join(build, name));
  return pack(join(scratch, 'package'), out);
}

const scratch = mkdtempSync(join(tmpdir(), 'secp-kit-pack-'));
try {
  console.log(await packPlatforms(scratch));
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
