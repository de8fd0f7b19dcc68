import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { NO_PROGRAMS, buildTarget } from './support/builds.js';

/** The bit of each feature in the three registers: EBX of CPUID's leaf 7, ECX of its leaf 1, and XCR0. */
const REGISTERS = [
  { avx2: 5, bmi2: 8, avx512f: 16, adx: 19, ifma: 21, sha: 29 },
  { fma: 12, sse41: 19, osxsave: 27 },
  { savesXmm: 1, savesYmm: 2, savesMasks: 5, savesZmm: 6, savesHighZmm: 7 },
];

const AVX = ['avx2', 'bmi2', 'osxsave', 'savesXmm', 'savesYmm'];
const AVX512 = [...AVX, 'avx512f', 'savesMasks', 'savesZmm', 'savesHighZmm'];
const NEEDS = {
  ifma: [...AVX512, 'ifma'],
  avx512: [...AVX512, 'fma'],
  avx2: [...AVX, 'fma'],
  adx: ['bmi2', 'adx'],
  sha: ['sha', 'sse41'],
};

it('uses an extension only where the CPU and the system have everything that it needs', async ({ skip }) => {
  if (NO_PROGRAMS) skip(NO_PROGRAMS);
  if (process.arch !== 'x64') skip('it is about x86-64');
  const probe = await buildTarget('cpu-probe', { units: [{ file: 'test/cpu_probe.c' }], linkFlags: [] });
  const used = (lacking: string[]) => {
    const values = REGISTERS.map((bits) =>
      Object.entries(bits).reduce((value, [name, bit]) => value + (lacking.includes(name) ? 0 : 2 ** bit), 0),
    );
    return execFileSync(probe, values.map(String), { encoding: 'utf8' }).split(' ').filter(Boolean);
  };

  for (const lacking of ['nothing', ...REGISTERS.flatMap((bits) => Object.keys(bits))]) {
    const expected = Object.entries(NEEDS).flatMap(([name, needs]) => (needs.includes(lacking) ? [] : [name]));
    expect(used([lacking]), `without ${lacking}`).toEqual(expected);
  }
  expect(used(Object.keys(REGISTERS[0]!)), 'without the leaf of extended features').toEqual([]);
});
