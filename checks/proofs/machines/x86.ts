/**
 * Runs the text of an inline assembly statement. It also holds the statement to its constraints, so that the result
 * does not depend on which registers a compiler picks.
 */
import { divide, multiply } from '../logic/arithmetic.js';
import { ProofFailure, valueOf } from '../logic/path.js';
import { type Term, add, keyOf, scale } from '../logic/term.js';
import { bitwise, unsigned } from '../logic/words.js';
import type { Instruction } from './llvm-syntax.js';
import { type Value, at, unknownInstruction } from './machine.js';
import type { Memory } from './memory.js';

/** A flag that is missing has a value that this model does not follow, and may not be read. */
interface Flags {
  carry?: Term;
  overflow?: Term;
}

/** Takes the unsigned operands in AT&T order, and gives the new values of the last ones, and the new flags. */
type Semantics = (read: (operand: number | 'rdx') => Term, flags: Flags) => [results: Term[], flags: Flags];

function need(flag: Term | undefined): Term {
  if (flag === undefined) throw new ProofFailure('the assembly reads a flag that it has not set');
  return flag;
}

const addition =
  (sign: bigint, flag: keyof Flags, takesFlag: boolean, keepsOther: boolean): Semantics =>
  (read, flags) => {
    const addend = add(read(0), takesFlag ? need(flags[flag]) : 0n);
    const { quotient, remainder } = divide(add(read(1), scale(addend, sign)), 64);
    return [[remainder], { ...(keepsOther ? flags : {}), [flag]: scale(quotient, sign) }];
  };

const logical =
  (operation: 'and' | 'xor'): Semantics =>
  (read) => {
    const [x, y] = [read(0), read(1)];
    const cancels = operation === 'xor' && keyOf(x) === keyOf(y);
    return [[cancels ? 0n : bitwise(operation, x, y, 64)], { carry: 0n, overflow: 0n }];
  };

export const X86: Record<string, Semantics> = {
  mov: (read, flags) => [[read(0)], flags],
  add: addition(1n, 'carry', false, false),
  adc: addition(1n, 'carry', true, false),
  sub: addition(-1n, 'carry', false, false),
  sbb: addition(-1n, 'carry', true, false),
  adcx: addition(1n, 'carry', true, true),
  adox: addition(1n, 'overflow', true, true),
  and: logical('and'),
  xor: logical('xor'),
  mulx: (read, flags) => {
    const { quotient, remainder } = divide(multiply(read('rdx'), read(0)), 64);
    return [[remainder, quotient], flags];
  },
};

interface Register {
  /** What it holds. One that holds nothing yet gets an arbitrary value when it is read. */
  value?: Term;
  mayBeWritten: boolean;
  /** An output without `&`, to which the compiler may give the register of an input. */
  mayShare: boolean;
}

/** The register of each operand, in the order of the constraints, and rdx. */
function allocate(constraints: string[], args: readonly Value[]): { registers: Register[]; rdx: Register } {
  const rdx: Register = { mayBeWritten: constraints.includes('~{rdx}'), mayShare: false };
  const registers: Register[] = [];
  const inputs = [...args];
  for (const constraint of constraints.filter((text) => !text.startsWith('~'))) {
    const isOutput = constraint.startsWith('=');
    if (!/^(=&?r|=\{@cc[co]\}|r|\{dx\}|\d+|\*m)$/.test(constraint)) unknownInstruction(`the constraint ${constraint}`);
    let register: Register = { mayBeWritten: isOutput, mayShare: constraint === '=r' };
    if (constraint === '{dx}') register = rdx;
    if (/^\d/.test(constraint)) register = at(registers, Number(constraint));
    if (!isOutput) register.value = at(inputs.shift() ?? [], 0);
    registers.push(register);
  }
  return { registers, rdx };
}

export function runAssembly(args: readonly Value[], instruction: Instruction, memory: Memory, any: () => Term): Value {
  const [template = '', list = ''] = instruction.words;
  const constraints = list.split(',');
  // A barrier hands its operand back, whatever kind of register it names.
  if (template === '' && /^(=\w,0,)?(~\{\w+\},)*$/.test(`${list},`)) return args.flat();
  const { registers, rdx } = allocate(constraints, args);
  let flags: Flags = {};
  let inputsMayBeLost = false;

  const registerOf = (operand: string): Register => {
    const index = /^\$(?:(\d+)|\{(\d+):k\})$/.exec(operand);
    if (!index) return operand === '%rdx' ? rdx : unknownInstruction(`the operand ${operand}`);
    const position = Number(index[1] ?? index[2]);
    return /@cc|\*m/.test(at(constraints, position))
      ? unknownInstruction(`the operand ${operand}`)
      : at(registers, position);
  };
  const read = (operand: string): Term => {
    if (/^\$\$\d+$/.test(operand)) return BigInt(operand.slice(2));
    const [, offset, base] = /^(\d+)\((.*)\)$/.exec(operand) ?? [];
    if (offset && base) {
      const [pointer, declared] = [valueOf(read(base)), constraints.indexOf('*m')];
      const size = /\[(\d+) x i64\]/.exec(instruction.text)?.[1];
      if (declared < 0 || at(registers, declared).value !== pointer || Number(offset) + 8 > 8 * Number(size ?? 0)) {
        throw new ProofFailure('the assembly reads memory that is not among its inputs');
      }
      return unsigned(memory.load(pointer + BigInt(offset), 8), 64);
    }
    const register = registerOf(operand);
    if (inputsMayBeLost && !register.mayBeWritten) throw new ProofFailure('an output of the assembly lacks its &');
    return unsigned((register.value ??= any()), 64);
  };

  for (const statement of template.split(/[;\n]/).filter((text) => text.trim())) {
    const [mnemonic = '', ...operands] = statement.trim().split(/[\s,]+/);
    // With 32-bit registers, this model knows only the two ways to clear one.
    const clears = /^\s*(xor (\$\{\d+:k\}), \2|mov \$\$0, \$\{\d+:k\})$/.test(statement);
    const semantics = statement.includes(':k') && !clears ? undefined : X86[mnemonic];
    if (!semantics || operands.length !== (mnemonic === 'mulx' ? 3 : 2)) unknownInstruction(statement);
    let results;
    [results, flags] = semantics((operand) => read(operand === 'rdx' ? '%rdx' : at(operands, operand)), flags);
    for (const [i, value] of results.entries()) {
      const register = registerOf(at(operands, i - results.length));
      if (!register.mayBeWritten) throw new ProofFailure('the assembly writes to a register that is not its own');
      register.value = value;
      inputsMayBeLost ||= register.mayShare;
    }
  }
  return constraints.flatMap((constraint, i) => {
    if (constraint.includes('@cc')) return need(constraint.includes('@cco') ? flags.overflow : flags.carry);
    return constraint.startsWith('=') ? (at(registers, i).value ?? any()) : [];
  });
}
