/** The code that is proved: each translation unit of the kernel, as clang reads it, and each shipped module. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, readSources } from '../../packages/kernel/scripts/cache.mjs';
import { compileSecretWasm, compileSimdWasm, compileWasm } from '../../packages/kernel/scripts/compile-wasm.mjs';
import { FIELD_FLAGS, PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';
import { doublesField } from './doubles-field.js';
import { type Field, IFMA, WASM, WIDE64 } from './fields.js';
import { LlvmProgram } from './machines/llvm.js';
import { WasmProgram } from './machines/wasm.js';
import { run } from './programs.js';

export const SOURCE = join(PACKAGE, 'c');

interface Common {
  readonly name: string;
  readonly field: Field;
  /** Of the C's type `word`. */
  readonly wordBits: 32 | 64;
}

export interface Unit extends Common {
  readonly file: string;
  readonly flags: readonly string[];
}

export interface Module extends Common {
  /** In the package's build folder. */
  readonly shipped: string;
  readonly compile: typeof compileWasm;
}

export type Target = Unit | Module;

const X64 = '--target=x86_64-linux-gnu';

/** An older clang lacks the relaxed multiply-add, so each gets a fused one in its place. simd.wasm has the real one. */
const RELAXED_SIMD = [
  '-msimd128',
  '-D__wasm_relaxed_simd__',
  '-D__builtin_wasm_relaxed_madd_f64x2(a,b,c)=(vector){__builtin_fma(a[0],b[0],c[0]),__builtin_fma(a[1],b[1],c[1])}',
];

const unitsOf = (layer: string, folder: string): Unit[] => [
  {
    name: `${layer}/adx`,
    file: `${folder}/wide64_adx.c`,
    flags: [X64, ...FIELD_FLAGS.adx],
    field: WIDE64,
    wordBits: 64,
  },
  { name: `${layer}/portable`, file: `${folder}/wide64.c`, flags: [X64], field: WIDE64, wordBits: 64 },
  {
    name: `${layer}/wasm`,
    file: `${folder}/wasm.c`,
    flags: ['--target=wasm32', '-ffreestanding'],
    field: WASM,
    wordBits: 32,
  },
  { name: `${layer}/ifma`, file: `${folder}/ifma.c`, flags: [X64, ...FIELD_FLAGS.ifma], field: IFMA, wordBits: 64 },
];

export const TARGETS: readonly Target[] = [
  ...unitsOf('secret', 'secret/path'),
  { name: 'secret.wasm', shipped: 'secret.wasm', compile: compileSecretWasm, field: WASM, wordBits: 32 },
  ...unitsOf('public', 'path'),
  {
    name: 'public/avx512',
    file: 'path/avx512.c',
    flags: [X64, ...FIELD_FLAGS.avx512],
    field: doublesField(8),
    wordBits: 64,
  },
  { name: 'public/avx2', file: 'path/avx2.c', flags: [X64, ...FIELD_FLAGS.avx2], field: doublesField(4), wordBits: 64 },
  { name: 'public.wasm', shipped: 'public.wasm', compile: compileWasm, field: WASM, wordBits: 32 },
  {
    name: 'public/simd',
    file: 'path/simd.c',
    flags: ['--target=wasm32', '-ffreestanding', ...RELAXED_SIMD],
    field: doublesField(2),
    wordBits: 32,
  },
  { name: 'simd.wasm', shipped: 'simd.wasm', compile: compileSimdWasm, field: doublesField(2), wordBits: 32 },
];

export const isUnit = (target: Target): target is Unit => 'file' in target;

/** With no pass of the optimiser, every routine and variable of the C is still there under its own name. */
const AS_WRITTEN = ['-O0', '-Xclang', '-disable-llvm-passes', '-fno-discard-value-names', '-gline-tables-only'];

/** The unit's IR. `folder` holds the C, and `extra` are further flags. */
export const compileUnit = ({ file, flags }: Unit, folder: string, extra: string[] = []): LlvmProgram =>
  new LlvmProgram(
    run('clang', ['-std=gnu11', '-w', '-I.', ...AS_WRITTEN, ...flags, ...extra, '-S', '-emit-llvm', file, '-o-'], {
      cwd: folder,
    }),
  );

/** The IR of the project's own C, which is kept between runs. */
export async function loadUnit(unit: Unit): Promise<LlvmProgram> {
  const inputs = [run('clang', ['--version']), AS_WRITTEN, unit.file, unit.flags, readSources('c')];
  const file = await cached('unit.ll', inputs, (output) => {
    writeFileSync(output, compileUnit(unit, SOURCE).text);
    return Promise.resolve();
  });
  return new LlvmProgram(readFileSync(file, 'utf8'));
}

/**
 * A shipped module has no names. So it is linked once more with them, which appends a section and changes no other
 * byte. That is checked here, so what is proved is the shipped file.
 */
export async function loadModule({ shipped, compile }: Module): Promise<WasmProgram> {
  const named = readFileSync(await compile({ name: `named-${shipped}`, flags: ['-Wl,--keep-section=name'] }));
  const bytes = readFileSync(join(PACKAGE, 'build', shipped));
  const CUSTOM_SECTION = 0;
  if (!named.subarray(0, bytes.length).equals(bytes) || named[bytes.length] !== CUSTOM_SECTION) {
    throw new Error(`${shipped} was not built from this C. Run \`npm run prepare\` first.`);
  }
  return new WasmProgram(run('wasm2wat', ['--enable-all', '-'], { input: named }));
}
