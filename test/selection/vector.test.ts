/** The option `vector`, and what `describe()` says of the vector unit. */
import { runConformance } from 'secp-kit/conformance';
import { provider as kernel } from 'secp-kit/kernel';
import { provider as native } from 'secp-kit/native';
import { provider as pure } from 'secp-kit/pure';
import { provider as wasm } from 'secp-kit/wasm';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cpuHas, runnableVectorUnits } from '../../packages/kernel/test/support/builds.js';
import { error } from './matchers.js';

const UNITS = runnableVectorUnits();

afterEach(() => void vi.unstubAllEnvs());

describe.each([native, kernel])('on $id', (provider) => {
  it('wide64 takes the best unit that the CPU has, and says why it passed over the others', () => {
    const { vector, skippedVectors } = provider.get({ kernel: 'wide64' }).describe();
    expect(vector).toBe(UNITS[0] ?? 'none');
    expect(skippedVectors?.map((skipped) => skipped.vector)).toEqual(
      (['avx512', 'avx2'] as const).filter((unit) => !UNITS.includes(unit)),
    );
  });

  it.each(UNITS)('%s forces its path too, and outranks SECP_KIT_KERNEL', (vector) => {
    vi.stubEnv('SECP_KIT_KERNEL', 'wasm');
    expect(provider.get({ vector }).describe()).toMatchObject({ kernel: 'wide64', vector });
  });

  it('ifma runs where the CPU has it, and is refused elsewhere', () => {
    const open = () => provider.get({ vector: 'ifma' }).describe();
    if (cpuHas('avx512ifma')) expect(open()).toMatchObject({ kernel: 'ifma', vector: 'ifma', skippedVectors: [] });
    else expect(open).toThrow(/IFMA/);
  });

  it.each([
    ['', 'wide64'],
    ['ifma', 'wide64'],
    ['wasm', 'wasm'],
  ])('none gives scalar code where SECP_KIT_KERNEL is "%s"', (forced, path) => {
    vi.stubEnv('SECP_KIT_KERNEL', forced);
    expect(provider.get({ vector: 'none' }).describe()).toMatchObject({ kernel: path, vector: 'none' });
  });
});

it('never gives way to another unit', () => {
  expect(() => wasm.get({ vector: 'avx2' })).toThrow(error('provider-unavailable', /option vector asks for 'avx2'/));
  expect(() => pure.get({ vector: 'simd' })).toThrow(error('provider-unavailable', /option vector asks for 'simd'/));
});

it('refuses an unknown unit, and one that the forced path does not have', () => {
  expect(() => native.get({ vector: 'neon' as never })).toThrow(error('invalid-argument', /^vector must be/));
  for (const vector of ['avx2', 'none'] as const) {
    expect(() => native.get({ kernel: 'ifma', vector })).toThrow(error('invalid-argument', /does not go with kernel/));
  }
});

it('names no unit where there is no kernel', () => {
  expect(pure.get({ vector: 'none' }).describe().vector).toBeUndefined();
});

it('has conformance repeat its bulk suite on each unit', async () => {
  vi.stubEnv('SECP_KIT_KERNEL', 'wide64');
  const { ok, suites } = await runConformance(native, { suites: ['tweaks', 'batch'] });
  const passed = suites.filter((suite) => suite.kernel === 'wide64' && suite.status === 'passed');
  expect(passed.map(({ vector }) => vector)).toEqual([undefined, ...[...UNITS, 'none'].slice(1)]);
  expect(ok).toBe(true);
});
