import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSources } from '../scripts/cache.mjs';
import { ADDON, ADDON_LINK_FLAGS, BINDING_UNITS, PACKAGE, findCompiler, type Compiler } from '../scripts/toolchain.mjs';
import { NO_COMPILER, buildTarget, cpuHas } from './support/builds.js';
import { copyOfPackage, node } from './support/sandbox.js';

it('lists for Windows every Node-API function that the addon calls', () => {
  const named = (pattern: RegExp) => new Set(readSources('c/addon').flatMap(([, text]) => text.match(pattern) ?? []));
  expect(named(/(?<=DO\()napi_\w+/g)).toEqual(named(/(?<!DO\()\bnapi_(throw_\w+|(?!status)\w+(?=\())/g));
});

it("wipes a secret job's copies whether it is answered, fails, or is abandoned by its worker", async ({ skip }) => {
  if (NO_COMPILER) skip(NO_COMPILER);
  const watched = ['-Dmalloc=watched_malloc', '-Dfree=watched_free'];
  const units = BINDING_UNITS.map((unit) => {
    if (unit.file === 'addon/public.c') return { file: 'test/wiping.c' };
    return unit.file === 'addon/job.c' ? { ...unit, flags: watched } : unit;
  });
  const output = await buildTarget('wiping.node', { units, linkFlags: ADDON_LINK_FLAGS });

  const unwiped = (secret: string): unknown =>
    JSON.parse(node(PACKAGE, ['test/support/wiping.mjs', output, secret]).stdout);
  const answers = ['a secret', null];
  expect(unwiped('1')).toEqual({ answers, answered: 0, failed: 0, abandoned: 0 });
  expect(unwiped('0')).toEqual({ answers, answered: 1, failed: 1, abandoned: 200 });
});

describe('an install whose compiler fails on some x86 units', () => {
  const APP = `import { loadNativeKernel } from './dist/native.js'; console.log(loadNativeKernel().kernel.path);`;

  it.for([
    { broken: ['path/ifma.c'], lost: 'ifma', kept: 'sha256_compress_x86', dropped: 'IFMA_PATH' },
    {
      broken: ['path/wide64_adx.c', 'hash/sha256_x86.c'],
      lost: 'adx, sha_x86',
      kept: 'IFMA_PATH',
      dropped: 'WIDE64_ADX_PATH',
    },
  ])('builds the others, and warns of $lost', ({ broken, lost, kept, dropped }, { skip }) => {
    if (NO_COMPILER) skip(NO_COMPILER);
    if (process.arch !== 'x64') skip('only x64 has those units');
    const folder = copyOfPackage();
    const addon = join(folder, 'build', basename(ADDON));
    rmSync(addon);
    for (const file of broken) writeFileSync(join(folder, 'c', file), '#error too old\n');
    const quick = { CC: `${(findCompiler() as Compiler).command} -fno-inline -Dalways_inline=unused` };
    const { status, stderr } = node(folder, ['scripts/install.mjs'], quick);
    expect(stderr).toMatch(new RegExp(`built without its code for ${lost}: .*too old`, 's'));
    expect(status).toBe(0);
    expect([kept, dropped].map((symbol) => readFileSync(addon).includes(symbol))).toEqual([true, false]);
    const best = lost !== 'ifma' && cpuHas('avx512ifma') ? 'ifma' : 'wide64';
    expect(node(folder, ['--input-type=module', '-e', APP]).stdout).toBe(`${best}\n`);
  });
});
