/** LLVM's instructions on doubles, and the intrinsics of AVX2 and WebAssembly that the field in doubles uses. */
import { power } from '../logic/arithmetic.js';
import { valueOf } from '../logic/path.js';
import { fromDigits, scale, subtract } from '../logic/term.js';
import { shiftRight, signed, unsigned } from '../logic/words.js';
import { double, toSigned } from './doubles.js';
import { type Operation, eachLane } from './llvm-operations.js';
import { unknownInstruction } from './machine.js';

/** Words such as `reassoc` would let the compiler change the result. */
const strict =
  (operation: Operation): Operation =>
  (args, instruction) =>
    /\b(fast|reassoc|contract|arcp|afn)\b/.test(instruction.text)
      ? unknownInstruction(instruction.text)
      : operation(args, instruction);

/** Of lanes of 64 bits. */
const signBits: Operation = ([value = []]) => [
  fromDigits(
    value.map((x) => shiftRight(x, 63, 64)),
    1,
  ),
];

export const DOUBLE_OPERATIONS: Record<string, Operation> = {
  fneg: strict(eachLane(({ x }) => double.negate(x))),
  fadd: strict(eachLane(({ x, y }) => double.add(x, y))),
  fsub: strict(eachLane(({ x, y }) => double.subtract(x, y))),
  'llvm.fma': strict(eachLane(({ x, y, z }) => double.multiplyAdd(x, y, z))),
  fcmp: eachLane(({ x, y, words }) => {
    const predicate = words.join(' ');
    if (predicate === 'oeq') return double.isEqual(x, y);
    return predicate === 'une' ? subtract(1n, double.isEqual(x, y)) : unknownInstruction(`fcmp ${predicate}`);
  }),
  sitofp: eachLane(({ x, bits }) => double.fromInteger(signed(x, bits))),
  fptosi: ([value = []], { type }) => value.map((x) => toSigned(x, type.bits)),

  'llvm.x86.avx.movmsk.pd.256': signBits,
  'llvm.wasm.bitmask': signBits,
  'llvm.x86.avx.blendv.pd.256': eachLane(({ x, y, z }) => (valueOf(shiftRight(z, 63, 64)) ? y : x)),
  'llvm.x86.avx2.psllv.q.256': eachLane(({ x, y }) => {
    const count = valueOf(unsigned(y, 64));
    return count < 64n ? scale(x, power(Number(count))) : 0n;
  }),
};
