import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { filesUnder, pathsIn } from '../support/app.js';
import { CHECKOUT } from '../support/run.js';

/** All that a package may hold. In `secp-kit`, the files of a workspace package keep their packages/<name>/ prefix. */
const ALLOWED = [
  /^(package\.json|LICENSE)$/,
  /^((README|SECURITY|CHANGELOG|CONTRIBUTING)\.md|docs\/(guides\/)?[\w-]+\.(md|svg)|examples\/[\w-]+\.(js|md))$/,
  /^checks\/(((proofs|mutation)\/)?README|api\/secp-kit\.api)\.md$/,
  /^(dist|bin)\/[\w-]+\.(js|js\.map|d\.ts)$/,
  /^dist\/cjs\/((copies|dependencies)\/)?[\w-]+\.([cm]js|cjs\.map|d\.[cm]ts)$/,
  /^loaders\/[\w.]+\.(cjs|mjs|d\.ts)$/,
  /^build\/((secret-wasm|simd-wasm|wasm|tiny)\.[cm]js|(noble|ciphers)\.cjs|(public|secret|simd|tiny)\.wasm|kernel-\w+-\w+(-musl)?\.node)$/,
  // These compile the kernel where the shipped addon does not load.
  /^c\/(?!test\/)[\w/]+\.(c|h|md)$/,
  /^scripts\/(install|toolchain|secret-units)\.mjs$/,
];

/** Declares the checks of what the package `name` put into an app. */
export function checkContents(name: string, app: () => string): void {
  const folder = (): string => join(app(), 'node_modules', name);

  it('holds a README and the licence', () => {
    expect(filesUnder(folder())).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  });

  it('holds only what users need', () => {
    const isAllowed = (file: string): boolean =>
      ALLOWED.some((kind) => kind.test(file.replace(/^packages\/.+?\//, '')));
    expect(filesUnder(folder()).filter((file) => !isAllowed(file))).toEqual([]);
  });

  it('holds no path of the machine that built it', () => {
    const paths = [`${CHECKOUT}/`, `${homedir()}/`, `${tmpdir()}/`, 'node_modules/.pnpm'];
    expect(pathsIn(folder(), paths)).toEqual([]);
  });
}
