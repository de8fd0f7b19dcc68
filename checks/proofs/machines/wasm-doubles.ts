/** WebAssembly's instructions on doubles, and on vectors of two. A vector is one word of 128 bits. */
import { valueOf } from '../logic/path.js';
import { type Term, fromDigits } from '../logic/term.js';
import { toDigits, unsigned } from '../logic/words.js';
import { double, toSigned } from './doubles.js';
import { at } from './machine.js';
import type { Memory } from './memory.js';

const lanesOf = (vector: Term): Term[] => toDigits(vector, 64, 2);

const vectorOf = (lanes: readonly Term[]): Term =>
  fromDigits(
    lanes.map((lane) => unsigned(lane, 64)),
    64,
  );

type Operation = readonly [operands: number, compute: (...operands: Term[]) => Term];

const eachLane = (count: number, compute: (...lanes: Term[]) => Term): Operation => [
  count,
  (...vectors) => vectorOf([0, 1].map((i) => compute(...vectors.map((vector) => at(lanesOf(vector), i))))),
];

const OPERATIONS: Record<string, Operation> = {
  'i64.trunc_sat_f64_s': [1, (x) => toSigned(x, 64)],
  'f64x2.neg': eachLane(1, double.negate),
  'f64x2.add': eachLane(2, double.add),
  'f64x2.sub': eachLane(2, double.subtract),
  // A runtime may also round the product. The kernel tests for that, and then does not use the module.
  'f64x2.relaxed_madd': eachLane(3, double.multiplyAdd),
};

/** Runs the instruction if it is one of these, and returns whether it is. */
export function runOnDoubles([name = '', ...immediates]: readonly string[], stack: Term[], memory: Memory): boolean {
  const pop = () => at(stack.splice(-1), 0);
  const popAddress = () => valueOf(unsigned(pop(), 32)) + BigInt(/^offset=(\d+)/.exec(immediates[0] ?? '')?.[1] ?? 0);
  const operation = OPERATIONS[name];
  if (operation) {
    stack.push(operation[1](...stack.splice(-operation[0])));
  } else if (name === 'v128.const' && immediates[0] === 'i32x4') {
    stack.push(fromDigits(immediates.slice(1).map(BigInt), 32));
  } else if (name === 'v128.load' || name === 'f64.load') {
    stack.push(vectorOf(memory.loadAll(popAddress(), 8, name === 'v128.load' ? 2 : 1)));
  } else if (name === 'v128.store' || name === 'f64.store') {
    const lanes = lanesOf(pop()).slice(0, name === 'v128.store' ? 2 : 1);
    memory.storeAll(popAddress(), 8, lanes);
  } else {
    return false;
  }
  return true;
}
