/** Polynomials with integer coefficients, in variables that are numbered. */

/** The variables of a monomial, in order and joined by `*`. The constant term's is empty. */
type Monomial = string;

export type Polynomial = ReadonlyMap<Monomial, bigint>;

export const variablesOf = (monomial: Monomial): number[] => (monomial ? monomial.split('*').map(Number) : []);

export const constant = (value: bigint): Polynomial => new Map(value === 0n ? [] : [['', value]]);

export const variable = (index: number): Polynomial => new Map([[String(index), 1n]]);

/** Adds to one entry of a sparse map, which holds no zero. */
export function accumulate<Key>(sum: Map<Key, bigint>, key: Key, amount: bigint): void {
  const total = (sum.get(key) ?? 0n) + amount;
  if (total === 0n) sum.delete(key);
  else sum.set(key, total);
}

/** The sum of each polynomial times its factor. */
export function combine(...parts: (readonly [Polynomial, bigint])[]): Polynomial {
  const sum = new Map<Monomial, bigint>();
  for (const [polynomial, factor] of parts) {
    for (const [monomial, coefficient] of polynomial) accumulate(sum, monomial, coefficient * factor);
  }
  return sum;
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  const product = new Map<Monomial, bigint>();
  for (const [left, x] of a) {
    const variables = variablesOf(left);
    for (const [right, y] of b) {
      accumulate(product, [...variables, ...variablesOf(right)].sort((i, j) => i - j).join('*'), x * y);
    }
  }
  return product;
}

export function mapCoefficients(a: Polynomial, change: (coefficient: bigint) => bigint): Polynomial {
  const changed = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of a) accumulate(changed, monomial, change(coefficient));
  return changed;
}

/** Each coefficient becomes its residue nearest to zero, so congruent polynomials become equal. */
export const reduce = (a: Polynomial, modulus: bigint): Polynomial =>
  mapCoefficients(a, (coefficient) => {
    const residue = ((coefficient % modulus) + modulus) % modulus;
    return 2n * residue > modulus ? residue - modulus : residue;
  });

/** Replaces the variables that have an entry. No replacement may hold such a variable itself. */
export function substitute(a: Polynomial, replacements: ReadonlyMap<number, Polynomial>): Polynomial {
  if (replacements.size === 0) return a;
  const result = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of a) {
    const variables = variablesOf(monomial);
    if (variables.some((index) => replacements.has(index))) {
      const replaced = variables.map((index) => replacements.get(index) ?? variable(index)).reduce(multiply);
      for (const [part, factor] of replaced) accumulate(result, part, factor * coefficient);
    } else accumulate(result, monomial, coefficient);
  }
  return result;
}

/** The same text for equal polynomials, and for no others. */
export const textOf = (a: Polynomial): string =>
  Array.from(a, ([monomial, coefficient]) => `${monomial}:${coefficient.toString(32)}`)
    .sort()
    .join();
