/**
 * Symbolic coordinates: fractions of polynomials mod p. A point's y² is always rewritten as x³ + b, so two expressions
 * that agree on the curve come out the same. A value counts as nonzero only if it is a product of values assumed to be.
 */
import { P } from '../../fields.js';
import { ProofFailure, perPath } from '../../logic/path.js';
import * as polynomials from '../../logic/polynomial.js';
import { type Polynomial, variablesOf } from '../../logic/polynomial.js';

const assumptions = perPath(() => ({
  variables: 0,
  /** What the square of each y is. */
  squares: new Map<number, Polynomial>(),
  nonzero: [] as Polynomial[],
}));

const monomialOf = (variables: readonly number[], coefficient = 1n): Polynomial =>
  new Map([[variables.join('*'), coefficient]]);

function normalize(a: Polynomial): Polynomial {
  const { squares } = assumptions();
  const parts = Array.from(a, ([monomial, coefficient]): [Polynomial, bigint] => {
    const variables = variablesOf(monomial);
    const at = variables.findIndex((index, i) => index === variables[i + 1] && squares.has(index));
    const square = squares.get(variables[at] ?? -1);
    return [square ? times(square, monomialOf(variables.toSpliced(at, 2))) : monomialOf(variables), coefficient];
  });
  return polynomials.reduce(polynomials.combine(...parts), P);
}

const times = (a: Polynomial, b: Polynomial): Polynomial => normalize(polynomials.multiply(a, b));

function inverseOf(value: bigint): bigint {
  let inverse = 1n;
  for (const bit of (P - 2n).toString(2)) inverse = (inverse * inverse * (bit === '1' ? value : 1n)) % P;
  return inverse;
}

/** The last term, by degree and then by variables. Multiplying by a monomial keeps that order. */
function leadingTerm(a: Polynomial): [variables: number[], coefficient: bigint] {
  const isLater = (x: number[], y: number[]) =>
    (x.length - y.length || (x.map((index, i) => index - (y[i] ?? 0)).find(Boolean) ?? 0)) > 0;
  const terms = Array.from(a, ([monomial, coefficient]): [number[], bigint] => [variablesOf(monomial), coefficient]);
  return terms.reduce((last, term) => (isLater(term[0], last[0]) ? term : last));
}

/** a / divisor, if that leaves no remainder. The divisor's leading coefficient is 1. */
function divideExactly(a: Polynomial, divisor: Polynomial): Polynomial | undefined {
  const [needed] = leadingTerm(divisor);
  const quotient = new Map<string, bigint>();
  for (let rest = a; rest.size > 0;) {
    const [variables, coefficient] = leadingTerm(rest);
    for (const index of needed) {
      if (!variables.includes(index)) return undefined;
      variables.splice(variables.indexOf(index), 1);
    }
    polynomials.accumulate(quotient, variables.join('*'), coefficient);
    const taken = polynomials.multiply(divisor, monomialOf(variables));
    rest = polynomials.reduce(polynomials.combine([rest, 1n], [taken, -coefficient]), P);
  }
  return quotient;
}

const isConstant = (a: Polynomial): boolean => a.size === 1 && a.has('');

/** What is left of a polynomial, which is not 0, without the factors that are assumed to be nonzero. */
function withoutNonzeroFactors(a: Polynomial): Polynomial {
  const present = new Set([...a.keys()].flatMap(variablesOf));
  for (const factor of assumptions().nonzero) {
    if (![...factor.keys()].flatMap(variablesOf).every((index) => present.has(index))) continue;
    const quotient = divideExactly(a, factor);
    if (quotient) return withoutNonzeroFactors(quotient);
  }
  return a;
}

const ONE = polynomials.constant(1n);

/** A number mod p, in terms of the symbolic coordinates. Its denominator is never zero. */
export class Fraction {
  private constructor(
    readonly numerator: Polynomial,
    readonly denominator: Polynomial = ONE,
  ) {}

  static of(value: Fraction | bigint): Fraction {
    return typeof value === 'bigint' ? new Fraction(polynomials.reduce(polynomials.constant(value), P)) : value;
  }

  /** Any number. */
  static any(): Fraction {
    return new Fraction(polynomials.variable(assumptions().variables++));
  }

  /** Either square root of a polynomial that is assumed to have one. */
  static rootOf(square: Fraction): Fraction {
    if (square.denominator !== ONE) throw new Error('Only a polynomial can be given a root.');
    assumptions().squares.set(assumptions().variables, square.numerator);
    return Fraction.any();
  }

  plus(other: Fraction | bigint): Fraction {
    const { numerator, denominator } = Fraction.of(other);
    const sum = (a: Polynomial, b: Polynomial) => polynomials.reduce(polynomials.combine([a, 1n], [b, 1n]), P);
    if (denominator === this.denominator) return new Fraction(sum(this.numerator, numerator), denominator);
    const crossed = sum(times(this.numerator, denominator), times(numerator, this.denominator));
    return new Fraction(crossed, times(this.denominator, denominator));
  }

  minus(other: Fraction | bigint): Fraction {
    return this.plus(Fraction.of(other).times(-1n));
  }

  times(...others: (Fraction | bigint)[]): Fraction {
    return others.reduce<Fraction>((a, other) => {
      const b = Fraction.of(other);
      const [first, second] = [a.denominator, b.denominator];
      const denominator = first === ONE ? second : second === ONE ? first : times(first, second);
      return new Fraction(times(a.numerator, b.numerator), denominator);
    }, this);
  }

  /** The proof fails unless the divisor is known not to be zero. */
  over(other: Fraction | bigint): Fraction {
    const divisor = Fraction.of(other);
    if (divisor.isZero() !== false) throw new ProofFailure('could not prove that a divisor is not zero');
    if (!isConstant(divisor.numerator)) return this.times(new Fraction(divisor.denominator, divisor.numerator));
    return this.times(new Fraction(divisor.denominator), inverseOf(divisor.numerator.get('') ?? 0n));
  }

  /** `undefined` if the assumptions do not settle it. */
  isZero(): boolean | undefined {
    if (this.numerator.size === 0) return true;
    return isConstant(withoutNonzeroFactors(this.numerator)) ? false : undefined;
  }

  assumeNonzero(): this {
    if (this.numerator.size === 0) throw new Error('A proof assumes that zero is not zero.');
    const factor = withoutNonzeroFactors(this.numerator);
    if (isConstant(factor)) return this;
    const [, leading] = leadingTerm(factor);
    const scale = leading * leading === 1n ? leading : inverseOf(leading);
    assumptions().nonzero.push(polynomials.reduce(polynomials.combine([factor, scale]), P));
    return this;
  }
}

/** Any number but zero. */
export const anyNonzero = (): Fraction => Fraction.any().assumeNonzero();

export function proveThat(holds: boolean, what: string): void {
  if (!holds) throw new ProofFailure(`could not prove that ${what}`);
}

export function proveSame(actual: Fraction, expected: Fraction | bigint, what: string): void {
  proveThat(actual.minus(expected).numerator.size === 0, what);
}

export function proveNonzero(value: Fraction, what: string): void {
  proveThat(value.isZero() === false, what);
}
