/**
 * Runs each WebAssembly instruction that the prover knows in Node's engine, and compares the result with the model's.
 * Random chains of them follow, since the prover's shortcuts apply only where one result feeds the next instruction.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Random, seeded } from '../logic/random.js';
import { exampleOf } from '../logic/term.js';
import { at } from '../machines/machine.js';
import { WASM_OPERATIONS } from '../machines/wasm-operations.js';
import { WasmProgram } from '../machines/wasm.js';
import { run, scratchFolder } from '../programs.js';
import { anyValue, collect, disguise } from './samples.js';

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Record<string, (...args: bigint[]) => bigint> };
};

const SAMPLES = 40;
const CHAINS = 200;

/** Each case is the body of a routine from three `i64` to one, with `;` between its instructions. */
const get = (type: string, local: number): string => `local.get ${local}${type === 'i32' ? '; i32.wrap_i64' : ''}`;
const widen = (type: string): string => (type === 'i32' ? '; i64.extend_i32_u' : '');

const alone = (): string[] =>
  [...WASM_OPERATIONS].map(([name, { operands, result }]) => [...operands.map(get), name].join('; ') + widen(result));

function accesses(): string[] {
  const fill = 'i32.const 8; local.get 0; i64.store; i32.const 16; local.get 1; i64.store';
  return Object.entries({ i32: ['', '8', '16'], i64: ['', '8', '16', '32'] }).flatMap(([type, widths]) =>
    widths.flatMap((width) => [
      `${fill}; i32.const 9; ${get(type, 2)}; ${type}.store${width} offset=4; i32.const 11; i64.load`,
      ...(width ? ['_s', '_u'] : ['']).map(
        (sign) => `${fill}; i32.const 9; ${type}.load${width}${sign} offset=5${widen(type)}`,
      ),
    ]),
  );
}

const CONTROL_FLOW = [
  `block; block; ${get('i32', 0)}; br_table 0 1 0; end; local.get 1; return; end; local.get 2`,
  `block; ${get('i32', 0)}; br_if 0; local.get 1; local.set 2; br 0; unreachable; end; local.get 2`,
  `loop; local.get 1; local.get 0; i64.add; local.set 1; local.get 0; i64.const 9; i64.shr_u; local.tee 0; ${get('i32', 0)}; br_if 0; drop; end; local.get 1`,
  'local.get 2; local.get 0; local.get 1; call $f1',
  `${get('i32', 0)}; global.set $__stack_pointer; global.get $__stack_pointer; i64.extend_i32_s`,
];

/** Shifts, masks and sums, of which each may use any earlier result. */
function chain(random: Random): string {
  const pick = (options: string[]) => at(options, Number(random(16)) % options.length);
  const local = () => `local.get ${pick(['0', '1', '2'])}`;
  const count = () => pick(['1', '3', '8', '29', '32', '35', '63']);
  const step = () =>
    pick([
      `${local()}; i64.const ${count()}; i64.${pick(['shl', 'shr_u', 'shr_u', 'shr_s', 'rotr'])}`,
      `${local()}; i64.const ${BigInt.asIntN(64, ((1n << BigInt(count())) - 1n) << BigInt(pick(['0', '0', count()])))}; i64.and`,
      `${local()}; i64.const ${pick(['1', '-1', '977'])}; i64.${pick(['add', 'mul', 'or', 'xor'])}`,
      `${local()}; ${local()}; i64.${pick(['add', 'sub', 'and', 'or', 'xor', 'xor'])}`,
    ]) + `; local.set ${pick(['0', '1', '2'])}`;
  return [...Array.from({ length: 8 }, step), 'local.get 0; local.get 1; i64.add; local.get 2; i64.sub'].join('; ');
}

export function compareWithEngine(): { compared: number; wrong: string[] } {
  const random = seeded('wasm');
  const single = [...alone(), ...accesses(), ...CONTROL_FLOW];
  const cases = [...single, ...Array.from({ length: CHAINS }, () => chain(random))];
  const routines = cases.map(
    (code, i) =>
      `  (func $f${i} (export "f${i}") (param i64 i64 i64) (result i64)\n    ${code.replaceAll('; ', '\n    ')})`,
  );
  const text = ['(module (memory 1) (global $__stack_pointer (mut i32) (i32.const 64))', ...routines, ')'].join('\n');
  const file = join(scratchFolder(), 'cases.wasm');
  run('wat2wasm', ['--enable-all', '-', '-o', file], { input: text });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(file)));
  const model = new WasmProgram(text);

  const wrong = cases.filter((code, i) =>
    collect(code, i < single.length ? SAMPLES : SAMPLES / 4, random, () => {
      const values = [0, 1, 2].map(() => anyValue(random, 64));
      const [result = 0n] = model.start().call(`f${i}`, ...values.map((value) => disguise(random, value, 64)));
      return BigInt.asIntN(64, exampleOf(result)) === exports[`f${i}`]?.(...values);
    }).includes(false),
  );
  return { compared: cases.length, wrong };
}
