/** A subject is one statement about one routine. It is proved on every target that has the routine. */
import { power } from './logic/arithmetic.js';
import { less } from './logic/condition.js';
import { ProofFailure, assume, choose, explore, input, path, runExample } from './logic/path.js';
import { edgyBetween, seeded } from './logic/random.js';
import { type Term, fromDigits } from './logic/term.js';
import { toDigits, unsigned } from './logic/words.js';
import { type Machine, type Program, type Value, at } from './machines/machine.js';
import type { Memory } from './machines/memory.js';
import type { Target } from './targets.js';

export interface Subject {
  readonly routine: string;
  /** What is proved, in a few words. */
  readonly statement: string;
  /** Routines that `prove` calls itself, beside that one. */
  readonly alsoRuns?: readonly string[];
  /** Leaves out targets that have the routine. */
  readonly appliesTo?: (target: Target) => boolean;
  /** Makes the inputs, runs the routine, and makes its claims. It is called once for each path. */
  readonly prove: (bench: Bench) => void;
}

/** A fresh machine, with the means to put numbers in its memory and to read them back. */
export class Bench {
  readonly memory: Memory;

  constructor(
    readonly target: Target,
    readonly machine: Machine,
    readonly routine: string,
  ) {
    this.memory = machine.memory;
  }

  /** Runs the subject's routine. */
  run(...args: Term[]): Value {
    return this.machine.call(this.routine, ...args);
  }

  /** Runs the subject's routine, and gives its result as an unsigned number of so many bits. */
  result(bits: number, ...args: Term[]): Term {
    return unsigned(at(this.run(...args), 0), bits);
  }

  /** The words of any number under the limit. */
  anyWords(limit = power(256)): Term[] {
    const { wordBits } = this.target;
    const { random } = path();
    const example = random && random(1) ? edgyBetween(random, 0n, limit - 1n) : undefined;
    const words = Array.from({ length: 256 / wordBits }, (_, i) => {
      const [shift, ones] = [BigInt(i * wordBits), power(wordBits) - 1n];
      const most = (limit - 1n) >> shift;
      return input(0n, most < ones ? most : ones, example === undefined ? undefined : (example >> shift) & ones);
    });
    assume(less(fromDigits(words, wordBits), limit));
    return words;
  }

  /** A new `u256` that holds any number under the limit. */
  anyNumber(limit?: bigint): { address: bigint; value: Term } {
    const words = this.anyWords(limit);
    return { address: this.createWords(words), value: fromDigits(words, this.target.wordBits) };
  }

  /** Writes a number from 0 to 2^256 − 1 to a `u256`. */
  writeNumber(address: bigint, value: Term): void {
    const { wordBits } = this.target;
    this.memory.storeAll(address, wordBits / 8, toDigits(value, wordBits, 256 / wordBits));
  }

  createWords(words: readonly Term[]): bigint {
    return this.memory.create(this.target.wordBits / 8, words);
  }

  readWords(address: bigint, bits = 256): Term[] {
    return this.memory.loadAll(address, this.target.wordBits / 8, bits / this.target.wordBits);
  }

  readNumber(address: bigint, bits = 256): Term {
    return fromDigits(this.readWords(address, bits), this.target.wordBits);
  }

  /**
   * The address of a result and of each input, for every way in which the result may alias inputs: a path for each set
   * of them. The inputs that it does not alias are made constant.
   */
  aliased<Input extends { address: bigint }>(count: number, size: number, create: () => Input): [bigint, Input[]] {
    let shared: Input | undefined;
    const inputs = Array.from({ length: count }, () => {
      if (choose([false, true])) return (shared ??= create());
      const separate = create();
      this.memory.protect(separate.address);
      return separate;
    });
    return [shared?.address ?? this.memory.allocate(size), inputs];
  }
}

const EXAMPLES = 3;
const MAX_TRIES = 2000;

export interface Proved {
  readonly paths: number;
  /** The routines whose code ran. */
  readonly executed: ReadonlySet<string>;
  /** If not, the proof holds for the same code under any field. */
  readonly usesField: boolean;
}

/**
 * Throws a `ProofFailure` unless the statement is proved. Random examples come first: they refute most wrong code at
 * once, and they show that the subject's assumptions do not contradict each other, which would prove anything.
 */
export function proveSubject(subject: Subject, target: Target, program: Program, examples = EXAMPLES): Proved {
  const executed = new Set<string>();
  let usesField = false;
  const watched = {
    ...target,
    get field() {
      usesField = true;
      return target.field;
    },
  };
  const body = () => {
    const machine = program.start();
    try {
      subject.prove(new Bench(watched, machine, subject.routine));
    } finally {
      for (const routine of machine.executed) executed.add(routine);
    }
  };
  const random = seeded(subject.routine);
  for (let tries = 0, found = 0; found < examples; tries++) {
    if (tries === MAX_TRIES) throw new ProofFailure('no example meets the assumptions');
    if (runExample(body, random)) found++;
  }
  return { paths: explore(body), executed, usesField };
}
