// The addons that the full tarball holds, and how each is made on Debian.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { compileCached } from './cache.mjs';
import { ADDON_UNITS, addonLinkFlags, findCompiler } from './toolchain.mjs';

/** The C compiler for each, by the part of the file's name after `kernel-`. */
export const TARGETS = {
  'linux-x64': 'x86_64-linux-gnu-gcc',
  'linux-x64-musl': 'x86_64-linux-musl-gcc',
  'linux-arm64': 'aarch64-linux-gnu-gcc',
  'linux-arm64-musl': 'aarch64-linux-musl-gcc',
  'win32-x64': 'x86_64-w64-mingw32-gcc-win32',
};

/** The packages that hold those compilers and their C libraries. */
export const COMPILER_PACKAGES = [
  'gcc',
  'libc6-dev:amd64',
  'musl-dev:amd64',
  'gcc-aarch64-linux-gnu',
  'libc6-dev-arm64-cross',
  'musl-dev:arm64',
  'gcc-mingw-w64-x86-64-win32',
];

/** Amazon Linux 2023 has glibc 2.34. */
const NEWEST_GLIBC_MINOR = 34;

/**
 * The symbol versions that an ELF file asks for and Amazon Linux 2023 lacks. One without a number is newer still.
 *
 * @type {(file: string) => string[]}
 */
export function tooNewSymbolVersions(file) {
  const needs = execFileSync('readelf', ['--version-info', '--wide', file], { encoding: 'utf8' });
  const versions = new Set(needs.match(/\bGLIBC_[\w.]+/g));
  return [...versions].filter((name) => !(Number(/^GLIBC_2\.(\d+)/.exec(name)?.[1]) <= NEWEST_GLIBC_MINOR));
}

/**
 * Compiles one addon. Unlike an install, it fails where a unit does, and on any warning.
 *
 * @param {string} target A key of `TARGETS`.
 * @param {string} command
 * @returns {Promise<Uint8Array>}
 */
export async function crossCompile(target, command) {
  const [platform = '', arch = ''] = target.split('-');
  const compiler = findCompiler(command, { platform, arch });
  if (typeof compiler === 'string') throw new Error(`The addon for ${target} cannot be built: ${compiler}.`);
  const reproducible = platform === 'win32' ? ['-Wl,--no-insert-timestamp,--disable-auto-image-base'] : [];
  const build = {
    units: ADDON_UNITS,
    flags: ['-Werror'],
    linkFlags: [...addonLinkFlags(platform), ...reproducible],
  };
  const file = await compileCached(compiler, `kernel-${target}.node`, build);
  const tooNew = platform === 'linux' ? tooNewSymbolVersions(file) : [];
  if (tooNew.length > 0) {
    throw new Error(
      `The addon for ${target} needs ${tooNew.join(', ')}, which Amazon Linux 2023 lacks. Pack on Debian 12.`,
    );
  }
  return readFileSync(file);
}
