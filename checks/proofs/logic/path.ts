/**
 * One path through a routine: the unknowns that it has made, and what is known of them.
 * Where the code depends on an open condition, the path takes one side, and `explore` runs it again for the other.
 */
import { type Condition, atMost, holdsInExample, not, truthOf } from './condition.js';
import * as polynomials from './polynomial.js';
import type { Polynomial } from './polynomial.js';
import { type Random, edgyBetween } from './random.js';
import { type Term, type Unknown, asSum, onlyPart, rangeOf, simplify, termOf } from './term.js';

/** The code is wrong, or the prover cannot show that it is right. */
export class ProofFailure extends Error {}

/** Ends a path that has nothing left to prove. */
class PathEnd extends Error {
  constructor(readonly isImpossible: boolean) {
    super();
  }
}

export class Path {
  readonly unknowns: Unknown[] = [];
  /** What makes each unknown the value that it is. */
  readonly definitions = new Map<Unknown, Condition[]>();
  /** What was assumed, decided at a branch, or proved. */
  readonly facts: Condition[] = [];
  /** Variables that an equation among the facts expresses by others. */
  readonly solved = new Map<number, Polynomial>();
  /** The condition that each flag stands for. */
  readonly flags = new Map<Unknown, Condition>();
  /** Statements that have been proved, which `proveFrom` may therefore use. */
  readonly established = new Set<Condition>();
  choicesMade = 0;

  /** With `random`, the path follows one example, and every fact is checked against it. */
  constructor(
    readonly choices: { taken: number; count: number }[],
    readonly random?: Random,
  ) {}
}

let current: Path | undefined;

export function path(): Path {
  if (!current) throw new Error('Unknowns exist only while a proof runs.');
  return current;
}

/** Gives the current path its own copy of some state. */
export function perPath<State>(create: () => State): () => State {
  const states = new WeakMap<Path, State>();
  return () => {
    const state = states.get(path()) ?? create();
    states.set(path(), state);
    return state;
  };
}

/** Returns false if the path's facts contradict each other. */
function follow(next: Path, body: () => void): boolean {
  current = next;
  try {
    body();
    return true;
  } catch (error) {
    if (error instanceof PathEnd) return !error.isImpossible;
    throw error;
  } finally {
    current = undefined;
  }
}

const MAX_PATHS = 50_000;
const MAX_CHOICES = 200;

/** Runs `body` on every path, and returns how many there were. */
export function explore(body: () => void): number {
  const choices: Path['choices'] = [];
  for (let paths = 1; paths <= MAX_PATHS; paths++) {
    follow(new Path(choices), body);
    let last = choices.at(-1);
    for (; last && ++last.taken === last.count; last = choices.at(-1)) choices.pop();
    if (!last) return paths;
  }
  throw new ProofFailure(`it has over ${MAX_PATHS} paths`);
}

/** Runs `body` on random inputs. Returns whether they met its assumptions. */
export const runExample = (body: () => void, random: Random): boolean => follow(new Path([], random), body);

/** Ends this path, as after the step of an induction. */
export function endPath(): never {
  throw new PathEnd(false);
}

/** Each of the options, on a path of its own. */
export function choose<Option>(options: readonly Option[]): Option {
  const state = path();
  if (state.choicesMade === MAX_CHOICES) throw new ProofFailure(`a path branches over ${MAX_CHOICES} times`);
  const taken = state.random ? Number(state.random(32)) % options.length : 0;
  const choice = (state.choices[state.choicesMade++] ??= { taken, count: options.length });
  if (choice.taken >= options.length) throw new Error('There is nothing to choose from.');
  return options[choice.taken] as Option;
}

/** The term as a polynomial in inputs and quotients. */
export function expand(x: Term): Polynomial {
  const { constant, parts } = asSum(x);
  const scaled = Array.from(parts, ([unknown, coefficient]) => [unknown.polynomial, coefficient] as const);
  return polynomials.substitute(polynomials.combine([polynomials.constant(constant), 1n], ...scaled), path().solved);
}

/** A new unknown. Without a polynomial, algebra treats it as a variable of its own. */
export function createUnknown(low: bigint, high: bigint, example: bigint, polynomial?: Polynomial): Unknown {
  const { unknowns, random } = path();
  const index = unknowns.length;
  const unknown = { index, low, high, example, polynomial: polynomial ?? polynomials.variable(index) };
  unknowns.push(unknown);
  if (random) {
    let value = 0n;
    for (const [monomial, coefficient] of unknown.polynomial) {
      value += polynomials.variablesOf(monomial).reduce((x, i) => x * (unknowns[i]?.example ?? 0n), coefficient);
    }
    if (example < low || example > high || value !== example) throw new Error('The prover modelled a value wrongly.');
  }
  return unknown;
}

/** Records what makes an unknown the value that it is. */
export function define(unknown: Unknown, ...conditions: Condition[]): void {
  const { definitions, random } = path();
  if (random && !conditions.every(holdsInExample)) throw new Error('The prover defined a value wrongly.');
  definitions.set(unknown, [...(definitions.get(unknown) ?? []), ...conditions]);
}

/** Any integer from `low` to `high`. Give an `example` where a random one would seldom meet the assumptions. */
export function input(low: bigint, high: bigint, example?: bigint): Term {
  const { random } = path();
  return simplify(termOf(createUnknown(low, high, random ? (example ?? edgyBetween(random, low, high)) : 0n)));
}

/** Lets algebra use the equation `zero` = 0, if it can be solved for one of its variables. */
function solve(zero: Polynomial): void {
  const { solved } = path();
  const inProducts = new Set([...zero.keys()].filter((key) => key.includes('*')).flatMap(polynomials.variablesOf));
  const candidates = [...zero]
    .filter(([monomial, coefficient]) => /^\d+$/.test(monomial) && coefficient * coefficient === 1n)
    .map(([monomial]) => Number(monomial))
    .filter((index) => !inProducts.has(index));
  if (candidates.length === 0) return;
  const index = Math.min(...candidates);
  const value = polynomials.combine([polynomials.variable(index), 1n], [zero, -(zero.get(String(index)) ?? 0n)]);
  for (const [other, old] of solved) solved.set(other, polynomials.substitute(old, new Map([[index, value]])));
  solved.set(index, value);
}

export const floorDivide = (x: bigint, divisor: bigint): bigint =>
  (x - (((x % divisor) + divisor) % divisor)) / divisor;

/** Narrows the range of the only unknown in a term, given that the term is not negative. */
function narrow(term: Term): void {
  const [unknown, coefficient] = onlyPart(term) ?? [];
  if (!unknown || !coefficient) return;
  const limit = floorDivide(asSum(term).constant, coefficient > 0n ? coefficient : -coefficient);
  if (coefficient > 0n && -limit > unknown.low) unknown.low = -limit;
  else if (coefficient < 0n && limit < unknown.high) unknown.high = limit;
  else return;
  if (unknown.low > unknown.high) throw new PathEnd(true);
  if (unknown.low < unknown.high) return;
  solve(expand({ ...termOf(unknown), constant: -unknown.low }));
  const meaning = path().flags.get(unknown);
  if (meaning) assume(unknown.low === 1n ? meaning : not(meaning));
}

/** Restricts the path to the inputs for which the condition holds. */
export function assume(condition: Condition): void {
  const truth = truthOf(condition);
  if (truth === false || (path().random && !holdsInExample(condition))) throw new PathEnd(true);
  if (truth) return;
  if ('parts' in condition) {
    const open = condition.parts.filter((part) => truthOf(part) === undefined);
    if (condition.kind === 'and' || open.length === 1) open.forEach(assume);
    else path().facts.push(condition);
    return;
  }
  path().facts.push(condition);
  const term = simplify(condition.term);
  narrow(term);
  if (condition.kind === 'nonnegative') return;
  if (onlyPart(term)) assume(atMost(term, 0n));
  else solve(expand(term));
}

/** For the prover's own use, once it has shown that the condition holds. */
export function establish(condition: Condition): Condition {
  if (path().random && !holdsInExample(condition)) throw new Error('The prover took a false statement for true.');
  path().established.add(condition);
  return condition;
}

/** Whether the condition holds. If it may go either way, each way gets a path. */
export function decide(condition: Condition): boolean {
  const holds = truthOf(condition) ?? (path().random ? holdsInExample(condition) : choose([true, false]));
  assume(holds ? condition : not(condition));
  return holds;
}

/** The term's value. Each that it may have gets a path, so this suits terms with few. */
export function valueOf(x: Term): bigint {
  if (typeof x === 'bigint') return x;
  const term = simplify(x);
  const [unknown] = asSum(term).parts.keys();
  if (!unknown) return rangeOf(term)[0];
  decide(atMost(termOf(unknown), (unknown.low + unknown.high) >> 1n));
  return valueOf(term);
}
