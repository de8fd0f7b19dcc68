import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { inject } from 'vitest';
import { PEERS } from '../../packaging/conditions.js';
import { CHECKOUT, run, tool } from './run.js';

/** A new folder with no node_modules in it or above it. */
export function emptyFolder(): string {
  return mkdtempSync(join(inject('scratch'), 'app-'));
}

/** A user's project: the files of checks/apps, after `npm install` with these arguments. */
export async function installApp(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<string> {
  const app = emptyFolder();
  cpSync(join(CHECKOUT, 'checks/apps'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(app, ['npm', 'install', ...args], env);
  return app;
}

/** The paths of all files under `folder`, relative to it. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** Each of `paths` that a file under `folder` holds. */
export function pathsIn(folder: string, paths: readonly string[]): string[] {
  return filesUnder(folder).flatMap((file) => {
    const contents = readFileSync(join(folder, file));
    return paths.filter((path) => contents.includes(path)).map((path) => `${file}: ${path}`);
  });
}

/** Writes each file, by its path within `folder`. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Makes `<name>.cjs` of a module of the app and those that it imports. Packages are left to `require`. */
export async function toCommonJs(app: string, name: string): Promise<void> {
  await run(app, [
    tool('esbuild'),
    `${name}.js`,
    '--bundle',
    '--format=cjs',
    '--packages=external',
    `--outfile=${name}.cjs`,
  ]);
}

/** What a user can import from the package in `folder`, given the optional peers that are installed beside it. */
export function entryPoints(folder: string): string[] {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, exports } = JSON.parse(manifest) as { name: string; exports: object };
  return Object.keys(exports)
    .filter((path) => path !== './package.json')
    .filter((path) => !PEERS.includes(path.slice(2)) || existsSync(join(folder.slice(0, -name.length), path)))
    .map((path) => name + path.slice(1));
}
