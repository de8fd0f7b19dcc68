/** What a proof sees of compiled code: routines that it can call, on a memory that holds terms. */
import { ProofFailure } from '../logic/path.js';
import type { Term } from '../logic/term.js';
import { Memory } from './memory.js';

/** The lanes of a vector, the members of a structure, or one number. */
export type Value = readonly Term[];

/** Stands in for a routine. It may run the routine's own code, to say something before or after it. */
export type Replacement = (args: readonly Term[], original: () => Value) => Value;

/** Gives the address of a variable of the running routine, by its name in the C. */
export type Locals = (name: string) => bigint;

/** A compiled unit or module. */
export interface Program {
  /** Each routine, and its source file where that is known. */
  readonly routines: ReadonlyMap<string, string | undefined>;
  /** A machine with a fresh memory. */
  start(): Machine;
}

export abstract class Machine {
  readonly memory = new Memory();
  /** The routines whose own code has run. */
  readonly executed = new Set<string>();
  readonly #replacements = new Map<string, Replacement>();

  /** Runs a routine whose arguments are addresses and numbers. */
  call(routine: string, ...args: Term[]): Value {
    return this.invoke(
      routine,
      args.map((argument) => [argument]),
    );
  }

  /** From now on, calls of the routine go to `replacement`, as to a contract that another proof establishes. */
  replace(routine: string, replacement: Replacement): void {
    this.#replacements.set(routine, replacement);
  }

  /** Calls `visit` whenever the block with this label in clang's IR is about to run. `round` counts from 0. */
  abstract atLabel(routine: string, label: string, visit: (locals: Locals, round: number) => void): void;

  /** Calls `visit` whenever a loop is about to test its condition. Loops count from 0, in the order of the source. */
  abstract atLoop(routine: string, loop: number, visit: (locals: Locals, round: number) => void): void;

  protected invoke(routine: string, args: readonly Value[]): Value {
    return (
      this.#replacements.get(routine)?.(args.flat(), () => this.#runOwn(routine, args)) ?? this.#runOwn(routine, args)
    );
  }

  #runOwn(routine: string, args: readonly Value[]): Value {
    this.executed.add(routine);
    const mark = this.memory.mark();
    const result = this.run(routine, args);
    this.memory.release(mark);
    return result;
  }

  protected abstract run(routine: string, args: readonly Value[]): Value;
}

export function unknownInstruction(text: string): never {
  throw new ProofFailure(`the prover does not know this instruction: ${text.trim()}`);
}

/** An item that well-formed code always has. */
export function at<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index);
  if (item === undefined) throw new ProofFailure('the code lacks an operand, or reads past the end of one');
  return item;
}

const MAX_STEPS = 5_000_000;

/** Counts a machine's steps, so that an endless loop is a failure. */
export function stepCounter(): () => void {
  let steps = 0;
  return () => {
    if (++steps > MAX_STEPS) throw new ProofFailure(`a path runs for over ${MAX_STEPS} instructions`);
  };
}
