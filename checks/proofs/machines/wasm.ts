/** Runs a WebAssembly module from the text that wabt's wasm2wat makes of it. */
import { equal } from '../logic/condition.js';
import { ProofFailure, decide, valueOf } from '../logic/path.js';
import { proveUnreachable } from '../logic/prove.js';
import type { Term } from '../logic/term.js';
import { signed, unsigned } from '../logic/words.js';
import { unquote } from './llvm-syntax.js';
import { Machine, type Program, type Value, at, stepCounter, unknownInstruction } from './machine.js';
import { runOnDoubles } from './wasm-doubles.js';
import { WASM_OPERATIONS } from './wasm-operations.js';

interface Routine {
  readonly parameters: number;
  readonly results: number;
  readonly locals: number;
  /** Each instruction's words. */
  readonly code: readonly (readonly string[])[];
  /** For each `block`, the place of its `end`. */
  readonly ends: ReadonlyMap<number, number>;
}

function readRoutine(text: string): Routine {
  const count = (kind: string) => new RegExp(`\\(${kind} ([^)]*)\\)`).exec(text)?.[1]?.split(' ').length ?? 0;
  const code = text
    .replace(/\(;.*?;\)|;;.*/g, '')
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/\)+$/, '').trim().split(/\s+/))
    .filter(([first]) => first && first !== '(local');
  const ends = new Map<number, number>();
  const open: number[] = [];
  code.forEach(([name], i) => {
    if (name === 'block' || name === 'loop' || name === 'if') open.push(i);
    if (name === 'end') ends.set(open.pop() ?? -1, i);
  });
  return { parameters: count('param'), results: count('result'), locals: count('local'), code, ends };
}

export class WasmProgram implements Program {
  readonly routines = new Map<string, undefined>();
  /** The instructions that have computed a value, for the comparison with real execution. */
  readonly used = new Set<string>();
  readonly stackTop: number;
  readonly constants: { readonly address: number; readonly bytes: readonly bigint[] };
  readonly #routines = new Map<string, string | Routine>();

  constructor(readonly text: string) {
    for (const [body, name = ''] of text.matchAll(/^ {2}\(func \$(\S+).*(\n {4}.*)*/gm)) {
      this.routines.set(name, undefined);
      this.#routines.set(name, body);
    }
    this.stackTop = Number(/\(global \$__stack_pointer .*i32.const (\d+)/.exec(text)?.[1] ?? 0);
    const [, address = 0, bytes = '""'] = /\(data \$\.rodata \(i32.const (\d+)\) (".*")/.exec(text) ?? [];
    this.constants = { address: Number(address), bytes: Array.from(unquote(bytes), (c) => BigInt(c.charCodeAt(0))) };
  }

  start(): Machine {
    return new WasmMachine(this);
  }

  routine(name: string): Routine {
    const known = this.#routines.get(name);
    if (!known) throw new ProofFailure(`the code calls ${name}, which is not in its module`);
    const routine = typeof known === 'string' ? readRoutine(known) : known;
    this.#routines.set(name, routine);
    return routine;
  }
}

const ACCESS = /^i(32|64)\.(load|store)(\d+)?(_[su])?$/;

class WasmMachine extends Machine {
  #stackPointer: Term;
  readonly #countStep = stepCounter();

  /** The stack lies first in the memory. Of the rest, only the constants are there. */
  constructor(readonly program: WasmProgram) {
    super();
    const { stackTop, constants } = program;
    this.#stackPointer = BigInt(stackTop);
    this.memory.place(stackTop, 0);
    if (constants.bytes.length === 0) return;
    const address = this.memory.place(constants.bytes.length, constants.address);
    this.memory.storeAll(address, 1, constants.bytes);
    this.memory.protect(address);
  }

  atLabel(): never {
    return this.atLoop();
  }

  atLoop(): never {
    throw new Error('An optimised module has no named variables, so state loop invariants on the C.');
  }

  /** The optimiser drops a last parameter that is unused or constant, so further arguments are ignored. */
  protected run(name: string, args: readonly Value[]): Value {
    const { parameters, results, locals: localCount, code, ends } = this.program.routine(name);
    const locals = Array.from({ length: parameters + localCount }, (_, i) =>
      i < parameters ? at(at(args, i), 0) : 0n,
    );
    const stack: Term[] = [];
    const take = (count: number) => stack.splice(stack.length - count);
    const pop = () => at(take(1), 0);
    /** Where a branch to each open block goes on, the innermost last. */
    const labels: { next: number; height: number }[] = [];
    let next = 0;
    const branch = (depth: string | undefined) => {
      const [label] = Number(depth) < labels.length ? labels.splice(-1 - Number(depth)) : [];
      if (label) stack.length = label.height;
      next = label?.next ?? code.length;
    };

    while (next < code.length) {
      this.#countStep();
      const [instruction = '', ...immediates] = at(code, next++);
      const [first = ''] = immediates;
      const operation = WASM_OPERATIONS.get(instruction);
      if (operation) {
        this.program.used.add(instruction);
        stack.push(operation.compute(...take(operation.operands.length)));
      } else if (instruction === 'local.get') stack.push(at(locals, Number(first)));
      else if (instruction === 'local.set') locals[Number(first)] = pop();
      else if (instruction === 'local.tee') locals[Number(first)] = at(stack, -1);
      else if (/^i(32|64)\.const$/.test(instruction)) stack.push(BigInt(first));
      else if (ACCESS.test(instruction)) this.#access(instruction, first, stack);
      else if (instruction === 'global.get' && first === '$__stack_pointer') stack.push(this.#stackPointer);
      else if (instruction === 'global.set' && first === '$__stack_pointer') this.#stackPointer = pop();
      else if (instruction === 'drop') pop();
      else if (instruction === 'loop' && !first) labels.push({ next: next - 1, height: stack.length });
      else if (instruction === 'block' && !first)
        labels.push({ next: (ends.get(next - 1) ?? 0) + 1, height: stack.length });
      else if (instruction === 'end') labels.pop();
      else if (instruction === 'br') branch(first);
      else if (instruction === 'br_if') {
        if (!decide(equal(unsigned(pop(), 32), 0n))) branch(first);
      } else if (instruction === 'br_table')
        branch(immediates[Number(valueOf(unsigned(pop(), 32)))] ?? immediates.at(-1));
      else if (instruction === 'return') break;
      else if (instruction === 'unreachable') proveUnreachable('the code does not trap');
      else if (instruction === 'call') {
        const callee = first.slice(1);
        const passed = take(this.program.routine(callee).parameters).map((argument) => [argument]);
        stack.push(...this.invoke(callee, passed));
      } else if (!runOnDoubles([instruction, ...immediates], stack, this.memory)) {
        unknownInstruction([instruction, ...immediates].join(' '));
      }
    }
    return take(results);
  }

  #access(instruction: string, offset: string, stack: Term[]): void {
    const [, type, kind, width = type, sign] = ACCESS.exec(instruction) ?? [];
    const bits = Number(width);
    const operands = stack.splice(kind === 'store' ? -2 : -1);
    const address = valueOf(unsigned(at(operands, 0), 32)) + BigInt(/^offset=(\d+)/.exec(offset)?.[1] ?? 0);
    if (kind === 'store') this.memory.store(address, bits / 8, at(operands, 1));
    else if (sign) stack.push((sign === '_s' ? signed : unsigned)(this.memory.load(address, bits / 8), bits));
    else stack.push(this.memory.load(address, bits / 8));
  }
}
