// Runs a program on the command-line Hermes, after React Native's Babel preset, as in an app.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const HERE = import.meta.dirname;
/** @type {(name: string) => unknown} */
const load = createRequire(import.meta.url);
const FOLDER = process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin';
const HERMES = join(HERE, 'node_modules/hermes-engine-cli', FOLDER, 'hermes');

/** Bare Hermes has no source of random bytes. These are good for a check alone. */
export const WITH_RANDOM_VALUES = `globalThis.crypto = { getRandomValues: function (bytes) {
  for (var i = 0; i < bytes.length; i++) bytes[i] = 256 * Math.random();
  return bytes;
} };`;

/**
 * Turns a module and all that it imports into one script for Hermes. The tools are installed on first use.
 *
 * @param {string} source
 * @param {string} folder Where its imports are resolved.
 * @returns {string}
 */
export function compileForHermes(source, folder) {
  if (!existsSync(HERMES)) execFileSync('npm', ['ci', '--ignore-scripts', '--loglevel=error'], { cwd: HERE });
  const esbuild = /** @type {{ buildSync(options: object): { outputFiles: { text: string }[] } }} */ (load('esbuild'));
  const babel = /** @type {{ transformSync(code: string, options: object): { code: string } }} */ (load('@babel/core'));
  const stdin = { contents: source, resolveDir: folder, loader: 'ts' };
  const [bundle] = esbuild.buildSync({ stdin, bundle: true, format: 'iife', write: false }).outputFiles;
  // The profile `default` turns classes into functions, which the Hermes on npm needs.
  const settings = { unstable_transformProfile: 'default', enableBabelRuntime: false, dev: false };
  const presets = [['module:@react-native/babel-preset', settings]];
  const options = { presets, cwd: HERE, filename: 'app.js', configFile: false, sourceType: 'script', compact: true };
  return babel.transformSync(bundle?.text ?? '', options).code;
}

/**
 * Gives what a script printed.
 *
 * @param {string} script
 * @returns {Promise<string>}
 */
export async function runOnHermes(script) {
  const folder = mkdtempSync(join(tmpdir(), 'secp-kit-hermes-'));
  try {
    const file = join(folder, 'app.js');
    writeFileSync(file, script);
    const { stdout } = await promisify(execFile)(HERMES, ['-O', '-w', file], {
      maxBuffer: 2 ** 26,
      timeout: 1_800_000,
    });
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
