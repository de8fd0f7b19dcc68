// Addons with every fault below planted in them. The variable PLANTED_FAULT names the one that is active.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { KernelPath } from '@secp-kit/core/engine';
import { ADDON_LINK_FLAGS, ADDON_UNITS, type Unit } from '../../scripts/toolchain.mjs';
import { buildTarget, cpuHas } from './builds.js';
import { plant, type Fault } from './planting.mjs';

const ALL: KernelPath[] = ['ifma', 'wide64', 'wasm'];

const first = (file: string, within: string, code: string, paths = ALL) => ({ file, within, code, paths });
const last = (...args: Parameters<typeof first>) => ({ ...first(...args), atEnd: true });

const NEGATE_Y = (point: string) => `fe_negate_lanes(&${point}y, ALL_LANES);`;

export const FAULTS = {
  'a zero Z after Pippenger': last(
    'multiply/msm.h',
    'msm',
    'if (width) sum.z = FE_ZERO, jacobian_to_points(r, &sum, 1);',
  ),
  'a zero inverse': last('field/field.h', 'fe_invert', '*r = FE_ZERO;'),
  'a term lost by Strauss': first('multiply/msm.h', 'fill_by_strauss', 'count--;', ['wide64', 'wasm']),
  'a term lost by Pippenger': first('multiply/msm.h', 'fill_by_pippenger', 'count--;'),
  'sides that always agree': first('protocol/combined.h', 'sides_agree', 'return true;'),
  'a second half that always holds': first(
    'protocol/combined.h',
    'take_from_whole',
    'multiply_generator(&part->sum, &part->log); return;',
  ),
  'a second half that never holds': first('protocol/combined.h', 'take_from_whole', '*part = *whole; return;'),
  'a hint read with the wrong parity': first(
    'protocol/claims.h',
    'read_named_point',
    'static _Thread_local record copy; if (item->kind == ECDSA) copy = *item, copy.detail ^= 1, item = &copy;',
  ),
  'a negated ladder': last('multiply/ladder.h', 'ladder_multiply', NEGATE_Y('r->')),
  'a negated convoy': last('multiply/convoy.h', 'multiply_by_convoy', 'point_negate(products, products);', ['wasm']),
  'an item left out of the generator sums': first('multiply/generator_sums.h', 'add_generator_multiples', 'count--;'),
  'swapped lanes': last(
    'group/jacobian.h',
    'jacobian_to_points',
    'if (LANES > 1 && count > 7) { point sixth = r[6]; r[6] = r[7], r[7] = sixth; }',
    ['ifma'],
  ),
  'an exact routine that always accepts': first('protocol/exact.h', 'point_satisfies', 'return true;'),
  'a negated sum across the lanes': last('group/projective.h', 'jacobian_from_projective', NEGATE_Y('r->'), ['ifma']),
  'an addend lost across the lanes': first('group/projective.h', 'projective_add', 'if (subtracting) return;', [
    'ifma',
  ]),
  'a third record lost in a small slice': first('protocol/few.h', 'work_out_few', 'count -= count > 2;', ['ifma']),
  'a key lost in a small slice': first('protocol/few.h', 'recover_few', 'count -= count > 1;', ['ifma']),
  'a product that is the point itself': first('protocol/few.h', 'multiply_one_point', 'return true;', ['ifma']),
  'a negated ladder of wide64, under ifma': last(
    'multiply/ladder.h',
    'ladder_multiply',
    `if (LANES == 1) ${NEGATE_Y('r->')}`,
    ['ifma'],
  ),
  'a key lost in bulk recovery': first('protocol/operations.h', 'recover', 'count -= count > 1;'),
  'a tweak lost in bulk': first('protocol/operations.h', 'add_tweaks', 'count -= count > 30;'),
  'a sum of two points that is the first': first('protocol/single.h', 'add_two', '*r = terms[0]; return;'),
  'a lifted point of the wrong parity': first('protocol/single.h', 'lift_one', 'wanted ^= 1;'),
  'a prefix walk that is off by one': first('protocol/prefix.h', 'try_offset', 'offset++;'),
} satisfies Record<string, Fault & { paths: KernelPath[] }>;

export type FaultName = keyof typeof FAULTS;

/** Only the public paths get the faults. The other units are compiled as shipped, so the cache has them already. */
async function build(name: string, units: Unit[], flags: string[]): Promise<string> {
  const faults = Object.entries(FAULTS).map(([fault, { code, ...place }]) => ({
    ...place,
    code: `if (getenv("PLANTED_FAULT") && !strcmp(getenv("PLANTED_FAULT"), "${fault}")) { ${code} }`,
  }));
  const headers = ['-D_GNU_SOURCE=', '-include', 'stdlib.h', '-include', 'string.h'];
  const folder = mkdtempSync(join(tmpdir(), 'secp-kit-faults-'));
  try {
    const faulty = ['-O1', '-fno-inline', '-Dalways_inline=unused', '-w', ...headers, ...plant(folder, faults)];
    const withFaults = (unit: Unit) =>
      /^(path|test)\//.test(unit.file) ? { ...unit, flags: [...(unit.flags ?? []), ...faulty] } : unit;
    return await buildTarget(name, { units: units.map(withFaults), flags, linkFlags: ADDON_LINK_FLAGS });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PORTABLE = ['-DKERNEL_PORTABLE'];
const PORTABLE_UNITS = ADDON_UNITS.filter(({ extension }) => !extension);

export const faultyAddons = {
  /** With ifma emulated where the CPU lacks it. */
  native: () =>
    cpuHas('avx512ifma')
      ? build('faulty.node', ADDON_UNITS, [])
      : build('faulty.node', [...PORTABLE_UNITS, { file: 'path/ifma.c' }], [...PORTABLE, '-DKERNEL_EMULATE_IFMA']),
  /** For x86-64. It shares its objects with `native` where the CPU has IFMA. */
  vectorUnits: () => build('faulty.node', ADDON_UNITS, []),
  /** Its wide64 is the wasm path's code. */
  wasmField: () =>
    build(
      'faulty-wasm-field.node',
      PORTABLE_UNITS.map((unit) => (unit.file === 'path/wide64.c' ? { file: 'test/wasm_field.c' } : unit)),
      PORTABLE,
    ),
};
