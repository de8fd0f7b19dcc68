/** Runs each instruction on doubles in compiled C and in Node's WebAssembly, and compares the results with the model's. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { power } from '../logic/arithmetic.js';
import { input } from '../logic/path.js';
import { type Random, edgyBetween, seeded } from '../logic/random.js';
import { type Term, exampleOf } from '../logic/term.js';
import { double } from '../machines/doubles.js';
import { LlvmProgram } from '../machines/llvm.js';
import type { Program } from '../machines/machine.js';
import { WasmProgram } from '../machines/wasm.js';
import { run, scratchFolder } from '../programs.js';
import { collect } from './samples.js';

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: { memory: { buffer: ArrayBuffer } } & Record<string, unknown> };
};

const SAMPLES = 60;

/** A case reads its operands from six doubles at `v`, and writes its result over the first one or two. */
const WORDS = 6;

const IN_C = [
  'v[0] = -v[0]',
  'v[0] = v[0] + v[2]',
  'v[0] = v[0] - v[2]',
  'v[0] = __builtin_fma(v[0], v[2], v[4])',
  'v[0] = (double)(v[0] == v[2])',
  'v[0] = (double)(v[0] != v[2])',
  'v[0] = (double)((long long)v[0] * 3 + 1)',
];

const load = (i: number): string => `local.get 0; v128.load offset=${16 * i}`;

const IN_WASM = [
  ...[
    `${load(0)}; f64x2.neg`,
    `${load(0)}; ${load(1)}; f64x2.add`,
    `${load(0)}; ${load(1)}; f64x2.sub`,
    `${load(0)}; ${load(1)}; ${load(2)}; f64x2.relaxed_madd`,
    `${load(0)}; v128.const i32x4 0x00000000 0x43380000 0x00000001 0xc0000000; f64x2.add`,
  ].map((code) => `local.get 0; ${code}; v128.store`),
  'local.get 0; local.get 0; f64.load offset=8; f64.store',
  'local.get 0; local.get 0; f64.load offset=8; i64.trunc_sat_f64_s; i64.store',
];

/** Often near 3·2^51, or with a half, so that sums fall between two doubles. It is an unknown, as it is in a proof. */
function anyDouble(random: Random): Term {
  const isLarge = random(2) === 0n;
  const size = isLarge ? 3n * power(51) + random(8) : edgyBetween(random, 1n, power(1 + (Number(random(8)) % 53)) - 1n);
  const integer = random(1) ? size : -size;
  const exponent = isLarge ? 0n : random(1) ? -random(1) : random(6) - 8n;
  const unknown = input(integer - random(1), integer + random(1), integer);
  return double.multiplyAdd(double.fromInteger(unknown), (1023n + exponent) << 52n, 0n);
}

const toDoubles = (words: readonly Term[]): Float64Array =>
  new Float64Array(BigUint64Array.from(words.map(exampleOf)).buffer);

/** A small negative integer reads as NaN, so that is compared by its bits. */
function areEqual(a: Float64Array, b: Float64Array | undefined): boolean {
  const [left, right] = [new BigInt64Array(a.buffer), new BigInt64Array(b?.buffer ?? new ArrayBuffer(0))];
  return a.every((value, i) => value === b?.[i] || left[i] === right[i]);
}

/** The cases on which `real` differs from the model. Zeros of either sign count as equal, as they do in the model. */
function differences(
  cases: string[],
  model: Program,
  real: (index: number, inputs: Float64Array[]) => Float64Array[],
): string[] {
  const random = seeded('doubles');
  return cases.filter((code, index) => {
    const samples = collect(code, SAMPLES, random, () => {
      const machine = model.start();
      const words = Array.from({ length: WORDS }, () => anyDouble(random));
      if (random(2) === 0n) words.copyWithin(2, 0, 2);
      const address = machine.memory.create(8, words);
      machine.call(`f${index}`, address);
      return { given: toDoubles(words), expected: toDoubles(machine.memory.loadAll(address, 8, WORDS)) };
    });
    const results = real(
      index,
      samples.map(({ given }) => given),
    );
    return samples.some(({ expected }, i) => !areEqual(expected, results[i]));
  });
}

function compareC(): string[] {
  const routines = IN_C.map((code, i) => `void f${i}(double *v) { ${code}; }`).join('\n');
  const driver = `#include <stdio.h>
    #include <stdlib.h>
    void (*const routines[])(double *) = {${IN_C.map((_, i) => `f${i}`).join()}};
    int main(int count, char **arguments) {
      for (double v[${WORDS}]; fread(v, sizeof v, 1, stdin); fwrite(v, sizeof v, 1, stdout)) routines[atoi(arguments[1])](v);
    }`;
  const program = join(scratchFolder(), 'doubles');
  run('clang', ['-xc', '-', '-lm', '-o', program], { input: `${routines}\n${driver}` });
  const ir = run('clang', ['-xc', '-', '-fno-math-errno', '-fno-discard-value-names', '-S', '-emit-llvm', '-o-'], {
    input: routines,
  });
  return differences(IN_C, new LlvmProgram(ir), (index, inputs) => {
    const bytes = execFileSync(program, [String(index)], {
      input: Buffer.concat(inputs.map(({ buffer }) => new Uint8Array(buffer))),
    });
    return inputs.map((_, i) =>
      Float64Array.from({ length: WORDS }, (_, word) => bytes.readDoubleLE(8 * (WORDS * i + word))),
    );
  });
}

function compareWasm(): string[] {
  const routines = IN_WASM.map(
    (code, i) => `  (func $f${i} (export "f${i}") (param i32)\n    ${code.replaceAll('; ', '\n    ')})`,
  );
  const text = ['(module (memory (export "memory") 1)', ...routines, ')'].join('\n');
  const file = join(scratchFolder(), 'doubles.wasm');
  run('wat2wasm', ['--enable-all', '-', '-o', file], { input: text });
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--experimental-wasm-relaxed-simd');
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)));
  const memory = new Float64Array(exports.memory.buffer, 0, WORDS);
  return differences(IN_WASM, new WasmProgram(text), (index, inputs) =>
    inputs.map((given) => {
      memory.set(given);
      (exports[`f${index}`] as (address: number) => void)(0);
      return memory.slice();
    }),
  );
}

/** Gives the number of instructions compared, and those on which the model is wrong. */
export const compareDoubles = (): { compared: number; wrong: string[] } => ({
  compared: IN_C.length + IN_WASM.length,
  wrong: [...compareC(), ...compareWasm()],
});
