import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { NO_PROGRAMS, buildTarget, cpuHas } from '../support/builds.js';

it.for([
  { unit: 'wide64', extension: {}, size: 16 * 16 + 9 * 8 },
  { unit: 'ifma', extension: { extension: 'ifma' }, size: 32 * 64 + 7 * 2 + 9 * 8 },
] as const)('the $unit unit wipes every scratch register', async ({ unit, extension, size }, { skip }) => {
  if (NO_PROGRAMS) skip(NO_PROGRAMS);
  if (process.arch !== 'x64') skip('it reads the registers of x86-64');
  if (unit === 'ifma' && !cpuHas('avx512ifma')) skip('this CPU lacks AVX-512 IFMA');
  const units = [{ file: 'test/secret_registers.c', ...extension }, { file: 'hash/sha256.c' }];
  const program = await buildTarget('secret-registers', { units, linkFlags: [] });
  expect(execFileSync(program), 'without the wiping').toEqual(Buffer.alloc(size, 0xff));
  expect(execFileSync(program, ['wiped'])).toEqual(Buffer.alloc(size));
  // Clearing the stack then leaves addresses in some of them.
  expect(execFileSync(program, ['below']).includes(Buffer.alloc(8, 0xff))).toBe(false);
});
