/** Claims. Each is proved by ranges, by algebra or by the solver, or else the proof fails. */
import { multiply } from './arithmetic.js';
import { type Condition, FALSE, equal, holdsInExample, not, truthOf, unknownsOf } from './condition.js';
import { ProofFailure, assume, establish, expand, path } from './path.js';
import { type Polynomial, reduce, variablesOf } from './polynomial.js';
import type { Domain } from './smt-lib.js';
import { isImpossible } from './solver.js';
import { type Term, type Unknown, add, exampleOf, subtract, termOf } from './term.js';

/** The latest definitions that the conditions rest on, and the facts about the unknowns that this reaches. */
function latestGrounds(conditions: readonly Condition[], count: number): Condition[] {
  const { definitions, facts, unknowns } = path();
  const reached = new Set(conditions.flatMap(unknownsOf));
  const found: Condition[] = [];
  for (const unknown of unknowns.toReversed()) {
    if (!reached.has(unknown) || found.length >= count) continue;
    const definition = definitions.get(unknown) ?? [];
    found.push(...definition);
    for (const other of definition.flatMap(unknownsOf)) reached.add(other);
  }
  return [...found, ...facts.filter((fact) => unknownsOf(fact).every((unknown) => reached.has(unknown)))];
}

/** Most claims follow from what happened just before, and a small question is answered quickly. So those come first. */
function follows(claim: Condition, domains: readonly Domain[]): boolean {
  const truth = truthOf(claim);
  const { definitions, facts } = path();
  const refutes = (grounds: Condition[], domain: Domain) => isImpossible([not(claim), ...grounds], domain);
  if (truth || (truth === undefined && refutes(latestGrounds([claim], 24), 'bits'))) return true;
  if (refutes(latestGrounds([claim, ...facts], 72), 'bits')) return true;
  return domains.some((domain) => refutes([...[...definitions.values()].flat(), ...facts], domain));
}

/** Proves a claim for every input that takes this path, and lets later claims use it. */
export function prove(claim: Condition, what: string): Condition {
  if (path().random) {
    if (!holdsInExample(claim)) throw new ProofFailure(`an example contradicts that ${what}`);
  } else if (!follows(claim, ['reals', 'bits', 'integers'])) {
    throw new ProofFailure(`could not prove that ${what}`);
  }
  assume(claim);
  return establish(claim);
}

/** As `prove`, but it first tries these earlier results alone, among which the solver cannot lose its way. */
export function proveFrom(premises: readonly Condition[], claim: Condition, what: string): Condition {
  if (!premises.every((premise) => path().established.has(premise))) throw new Error('A premise was not proved.');
  const grounds = [...premises, ...latestGrounds(premises, 0)];
  if (path().random || !isImpossible([not(claim), ...grounds], 'reals')) return prove(claim, what);
  assume(claim);
  return establish(claim);
}

/** Proves that no input takes this path, and ends it. */
export function proveUnreachable(what: string): never {
  prove(FALSE, what);
  throw new Error('A path went on after a contradiction.');
}

/** Ends this path if the solver readily sees that no input takes it. That stops a loop whose end depends on values. */
export function dropIfUnreachable(): void {
  if (!path().random && follows(FALSE, ['bits'])) assume(FALSE);
}

const unknownsIn = (monomial: string): Unknown[] => variablesOf(monomial).flatMap((i) => path().unknowns[i] ?? []);

const toTerm = (polynomial: Polynomial): Term =>
  add(
    ...Array.from(polynomial, ([monomial, factor]) => unknownsIn(monomial).map(termOf).reduce<Term>(multiply, factor)),
  );

/**
 * Proves x ≡ y, or x = y for a modulus of 0. Written out as polynomials, the two sides of a correct routine differ
 * only by the carries that it drops, so the solver is asked to show that each of those is zero.
 */
export function proveCongruent(x: Term, y: Term, modulus: bigint, what: string): void {
  const difference = subtract(x, y);
  if (path().random) {
    const error = exampleOf(difference);
    prove(equal(modulus === 0n ? error : error % modulus, 0n), what);
    return;
  }
  const residue = () => (modulus === 0n ? expand(difference) : reduce(expand(difference), modulus));
  const left = [...new Set([...residue().keys()].flatMap(unknownsIn))].sort((a, b) => a.index - b.index);
  for (const carry of left.filter((unknown) => path().definitions.has(unknown))) {
    const rest = residue();
    const factor = rest.get(String(carry.index));
    if (!factor) continue;
    // Now and then the code counts on a carry to be set, and then that makes up for the constant term.
    const value = [carry.low, carry.high].find((end) => end * factor + (rest.get('') ?? 0n) === 0n) ?? 0n;
    const guess = equal(termOf(carry), value);
    if (!follows(guess, ['reals'])) break;
    assume(guess);
  }
  prove(equal(toTerm(residue()), 0n), what);
}

/** Proves x = y by algebra, which sees through products as the solver cannot, and lets later claims use it. */
export function proveEqual(x: Term, y: Term, what: string): Condition {
  proveCongruent(x, y, 0n, what);
  const equation = establish(equal(x, y));
  path().facts.push(equation);
  return equation;
}
