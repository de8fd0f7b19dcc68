import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { TARGETS, tooNewSymbolVersions } from '../../packages/kernel/scripts/cross-compile.mjs';
import { KERNEL_UNITS, compile, findCompiler } from '../../packages/kernel/scripts/toolchain.mjs';
import { checkContents } from '../install/contents.js';
import { emptyFolder } from '../support/app.js';
import { run, type Command } from '../support/run.js';
import { QEMU_ARM64 } from './hosts.js';

const BUILD = join(inject('platformsApp'), 'node_modules/secp-kit/packages/kernel/build');

async function matchesIn(command: Command, pattern: RegExp): Promise<string[]> {
  return [...(await run(BUILD, command)).stdout.matchAll(pattern)].map(([, match = '']) => match);
}

describe('the tarball for every platform', () => {
  checkContents('secp-kit', () => inject('platformsApp'));

  it('holds five addons', () => {
    const names = ['linux-arm64-musl', 'linux-arm64', 'linux-x64-musl', 'linux-x64', 'win32-x64'];
    const addons = readdirSync(BUILD).filter((name) => name.endsWith('.node'));
    expect(addons.sort()).toEqual(names.map((name) => `kernel-${name}.node`));
  });

  it.each(['x64', 'arm64'])('needs only the C library on Linux %s, and no glibc past 2.34', async (arch) => {
    const needed = (file: string): Promise<string[]> => matchesIn(['readelf', '-d', file], /NEEDED.*\[(.*)\]/g);
    const libraries = await needed(`kernel-linux-${arch}.node`);
    expect(libraries.filter((name) => !name.startsWith('ld-linux'))).toEqual(['libc.so.6']);
    expect(await needed(`kernel-linux-${arch}-musl.node`)).toEqual(['libc.so']);
    expect(tooNewSymbolVersions(join(BUILD, `kernel-linux-${arch}.node`))).toEqual([]);
  });

  it('would notice a symbol of glibc 2.36', async () => {
    const folder = emptyFolder();
    writeFileSync(join(folder, 'new.c'), '#include <stdlib.h>\nint roll(void) { return arc4random(); }\n');
    await run(folder, [TARGETS['linux-x64'], '-shared', '-fPIC', 'new.c', '-o', 'new.so']);
    expect(tooNewSymbolVersions(join(folder, 'new.so'))).toEqual(['GLIBC_2.36']);
  });

  it('needs only libraries that Windows comes with', async () => {
    const command = ['x86_64-w64-mingw32-objdump', '-p', 'kernel-win32-x64.node'] as const;
    expect(await matchesIn(command, /DLL Name: (.*)/g)).toEqual(['KERNEL32.dll', 'msvcrt.dll']);
  });
});

it('arm64 hashes with its SHA-2 instructions, and rightly at every length to three blocks', async () => {
  const compiler = findCompiler(TARGETS['linux-arm64'], { platform: 'linux', arch: 'arm64' });
  if (typeof compiler === 'string') throw new Error(compiler);
  const folder = emptyFolder();
  const units = [{ file: 'test/hash_arm.c' }, ...KERNEL_UNITS];
  await compile(compiler, { units, linkFlags: [], output: join(folder, 'hash') });
  const texts = Array.from({ length: 200 }, (_, size) => randomBytes(size).toString('base64').slice(0, size));
  const { stdout } = await run(folder, [...QEMU_ARM64, './hash', ...texts]);
  expect(stdout).toBe(texts.map((text) => `${createHash('sha256').update(text).digest('hex')}\n`).join(''));
});
