/** Runs the LLVM IR that clang makes of a translation unit, before any optimisation. */
import { power } from '../logic/arithmetic.js';
import { ProofFailure, input, valueOf } from '../logic/path.js';
import { proveUnreachable } from '../logic/prove.js';
import { type Term, add, scale } from '../logic/term.js';
import { signed, unsigned } from '../logic/words.js';
import { DOUBLE_OPERATIONS } from './llvm-doubles.js';
import { OPERATIONS } from './llvm-operations.js';
import { type Instruction, type Operand, Reader, type Type, leavesOf } from './llvm-syntax.js';
import { type Locals, Machine, type Program, type Value, at, stepCounter, unknownInstruction } from './machine.js';
import { runAssembly } from './x86.js';

interface Routine {
  readonly parameters: readonly string[];
  /** By label, in order. A line is read when it first runs. */
  readonly blocks: ReadonlyMap<string, (string | Instruction)[]>;
}

/** What follows an instruction and does not change its meaning. */
const DECORATION = /(, align \d+| #\d+|, !\w[\w.]* !\d+)+$/;

export class LlvmProgram implements Program {
  readonly routines = new Map<string, string | undefined>();
  /** The instructions that have computed a value, for the comparison with real execution. */
  readonly used = new Set<Instruction>();
  readonly pointerBits: number;
  readonly #definitions = new Map<string, string>();
  readonly #parsed = new Map<string, Routine>();
  readonly #types = new Map<string, Type>();
  readonly #globals = new Map<string, Operand>();

  constructor(readonly text: string) {
    this.pointerBits = /^target triple = "wasm32/m.test(text) ? 32 : 64;
    const metadata = new Map(Array.from(text.matchAll(/^(!\d+) = (.*)$/gm), ([, id, node]) => [id, node]));
    for (const [body, name = '', id] of text.matchAll(/^define [^@]*@([\w.]+)\(.*?(?:!dbg (!\d+) )?\{\n[^]*?^\}/gm)) {
      const file = metadata.get(/ file: (!\d+)/.exec(metadata.get(id) ?? '')?.[1]);
      this.routines.set(name, /filename: "(?:\.\/)?([^"]*)"/.exec(file ?? '')?.[1]);
      this.#definitions.set(`@${name}`, body);
    }
    for (const [line, name = ''] of text.matchAll(/^([@%]\S+) = .*/gm)) this.#definitions.set(name, line);
  }

  start(): Machine {
    return new LlvmMachine(this);
  }

  /** The text of a routine, a global or a type, by its name with `@` or `%`. It is empty if the unit has none. */
  definitionOf(name: string): string {
    return this.#definitions.get(name) ?? '';
  }

  #definition(name: string, kind: string): Reader {
    const text = new RegExp(`= (?:\\w+ )*?${kind} (.*)`).exec(this.definitionOf(name))?.[1];
    if (!text) throw new ProofFailure(`the code uses ${name}, which is not a ${kind} of its unit`);
    return new Reader(text, this);
  }

  namedType(name: string): Type {
    const type = this.#types.get(name) ?? { ...this.#definition(name, 'type').type(), text: name };
    this.#types.set(name, type);
    return type;
  }

  /** Only constants: a variable could hold anything by the time a routine runs. */
  global(name: string): Operand {
    const value = this.#globals.get(name) ?? this.#definition(name, 'constant').operand();
    this.#globals.set(name, value);
    return value;
  }

  routine(name: string): Routine {
    const known = this.#parsed.get(name);
    if (known) return known;
    const [head = '', ...lines] = this.definitionOf(`@${name}`)
      .replace(/\[\n[^\]]*\]/g, joinLines)
      .split('\n');
    if (!head) throw new ProofFailure(`the code calls ${name}, which is not in its unit`);
    const blocks = new Map<string, string[]>();
    let block: string[] = [];
    for (const line of lines) {
      const label = /^([\w.]+):/.exec(line)?.[1];
      if (label) blocks.set(`%${label}`, (block = []));
      else if (line.startsWith(' ')) block.push(line.replace(DECORATION, ''));
    }
    const routine = { blocks, parameters: head.match(/(?<= )%(?!struct\.|union\.)[\w.]+(?=[,)])/g) ?? [] };
    this.#parsed.set(name, routine);
    return routine;
  }
}

const joinLines = (text: string): string => text.replaceAll('\n', ' ');

type Frame = Map<string, Value>;

export class LlvmMachine extends Machine {
  readonly #addresses = new Map<string, bigint>();
  readonly #visitors = new Map<unknown, (locals: Locals, round: number) => void>();
  readonly #countStep = stepCounter();

  constructor(readonly program: LlvmProgram) {
    super();
  }

  atLabel(routine: string, label: string, visit: (locals: Locals, round: number) => void): void {
    const block = this.program.routine(routine).blocks.get(`%${label}`);
    if (!block) throw new ProofFailure(`${routine} has no block ${label}`);
    this.#visitors.set(block, visit);
  }

  atLoop(routine: string, loop: number, visit: (locals: Locals, round: number) => void): void {
    const heads = [...this.program.routine(routine).blocks.keys()].filter((label) =>
      /^%(for|while)\.cond\d*$/.test(label),
    );
    this.atLabel(routine, at(heads, loop).slice(1), visit);
  }

  protected run(name: string, args: readonly Value[]): Value {
    const { parameters, blocks } = this.program.routine(name);
    if (parameters.length !== args.length) throw new ProofFailure(`${name} takes ${parameters.length} arguments`);
    const frame: Frame = new Map(parameters.map((parameter, i) => [parameter, at(args, i)]));
    const rounds = new Map<string, number>();

    for (let [label = ''] = blocks.keys(), previous = ''; ;) {
      const block = blocks.get(label) ?? unknownInstruction(`a jump to ${label}`);
      const round = rounds.get(label) ?? 0;
      rounds.set(label, round + 1);
      this.#visitors.get(block)?.((local) => addressIn(frame, local), round);
      for (const [i, line] of block.entries()) {
        this.#countStep();
        const instruction = (block[i] = typeof line === 'string' ? new Reader(line, this.program).instruction() : line);
        const { operation, operands, result } = instruction;
        if (operation === 'ret') return operands.flatMap((operand) => this.#evaluate(operand, frame));
        if (operation === 'br' || operation === 'switch') {
          [previous, label] = [label, labelOf(this.#destination(instruction, frame))];
        } else if (operation === 'phi') {
          // Clang's own phis never read one another, so they need not run at the same moment.
          const from = operands.findIndex((operand, j) => j % 2 === 1 && labelOf(operand) === previous);
          frame.set(result ?? '', this.#evaluate(at(operands, from - 1), frame));
        } else frame.set(result ?? '', this.#execute(instruction, frame));
      }
    }
  }

  #destination({ operation, operands }: Instruction, frame: Frame): Operand {
    if (operands.length === 1) return at(operands, 0);
    const value = this.#number(at(operands, 0), frame);
    if (operation === 'br') return at(operands, value ? 1 : 2);
    const match = operands.findIndex((operand, i) => i > 1 && i % 2 === 0 && this.#number(operand, frame) === value);
    return at(operands, match < 0 ? 1 : match + 1);
  }

  /** For addresses, sizes and conditions. Each possible value gets a path. */
  #number(operand: Operand, frame: Frame): bigint {
    return valueOf(unsigned(at(this.#evaluate(operand, frame), 0), operand.type.bits));
  }

  #evaluate(operand: Operand, frame: Frame): Value {
    if ('name' in operand) return frame.get(operand.name) ?? [this.#addressOf(operand.name)];
    if ('members' in operand) return operand.members.flatMap((member) => this.#evaluate(member, frame));
    if ('instruction' in operand) return this.#execute(operand.instruction, frame);
    return operand.numbers.map((number) => number ?? anyWord());
  }

  #addressOf(name: string): bigint {
    let address = this.#addresses.get(name);
    if (address === undefined) {
      const initial = this.program.global(name);
      address = this.memory.place(initial.type.size);
      this.#addresses.set(name, address);
      this.#store(address, initial.type, this.#evaluate(initial, new Map()));
      this.memory.protect(address);
    }
    return address;
  }

  #store(address: bigint, type: Type, value: Value): void {
    wordsOf(type).forEach((leaf, i) => this.memory.store(address + BigInt(leaf.offset), leaf.type.size, at(value, i)));
  }

  #evaluateAll(operands: readonly Operand[], frame: Frame): Value[] {
    return operands.map((operand) => this.#evaluate(operand, frame));
  }

  #execute(instruction: Instruction, frame: Frame): Value {
    const { operation, type, operands, words } = instruction;
    switch (operation) {
      case 'alloca':
        return operands.length === 0 ? [this.memory.allocate(type.size)] : unknownInstruction(instruction.text);
      case 'load': {
        const address = this.#number(at(operands, 0), frame);
        return wordsOf(type).map((leaf) => this.memory.load(address + BigInt(leaf.offset), leaf.type.size));
      }
      case 'store':
        this.#store(this.#number(at(operands, 1), frame), type, this.#evaluate(at(operands, 0), frame));
        return [];
      case 'getelementptr': {
        const [base = 0n, first = 0n, ...indices] = this.#evaluateAll(operands, frame).map((value, i) =>
          i === 0 ? at(value, 0) : signed(at(value, 0), at(operands, i).type.bits),
        );
        return [add(base, scale(first, BigInt(type.size)), offsetOf(type, indices))];
      }
      case 'llvm.memcpy':
      case 'llvm.memset': {
        const [to = 0n, source = 0n, size = 0n] = operands.map((operand) => this.#number(operand, frame));
        if (operation === 'llvm.memcpy') this.memory.copy(to, source, Number(size));
        else this.memory.storeAll(to, 1, Array<bigint>(Number(size)).fill(source));
        return [];
      }
      case 'llvm.prefetch':
        return [];
      case 'llvm.trap':
      case 'unreachable':
        return proveUnreachable('the code does not trap');
      case 'call':
        return this.invoke(at(words, 0).slice(1), this.#evaluateAll(operands, frame));
      case 'asm':
        this.program.used.add(instruction);
        return runAssembly(this.#evaluateAll(operands, frame), instruction, this.memory, anyWord);
      default:
        this.program.used.add(instruction);
        return (OPERATIONS[operation] ?? DOUBLE_OPERATIONS[operation] ?? unknownInstruction(instruction.text))(
          this.#evaluateAll(operands, frame),
          instruction,
        );
    }
  }
}

const anyWord = () => input(0n, power(128) - 1n);

const addressIn = (frame: Frame, local: string): bigint =>
  valueOf(at(frame.get(`%${local}.addr`) ?? frame.get(`%${local}`) ?? [], 0));

const labelOf = (operand: Operand): string => ('name' in operand ? operand.name : '');

/** LLVM packs the lanes of an `i1` vector in memory, which this model does not. */
const wordsOf = (type: Type) =>
  type.bits === 1 && type.text.startsWith('<') ? unknownInstruction(`${type.text} in memory`) : leavesOf(type);

function offsetOf(type: Type, [index, ...rest]: Term[]): Term {
  if (index === undefined) return 0n;
  const isArray = /^[[<]\d/.test(type.text);
  const member = at(type.members ?? [], isArray ? 0 : Number(valueOf(index)));
  return add(isArray ? scale(index, BigInt(member.type.size)) : BigInt(member.offset), offsetOf(member.type, rest));
}
