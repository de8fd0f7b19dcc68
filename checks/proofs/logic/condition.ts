/** Statements about terms. */
import { type Term, type Unknown, add, asSum, exampleOf, keyOf, rangeOf, scale, subtract } from './term.js';

export type Condition =
  | { readonly kind: 'zero' | 'nonnegative'; readonly term: Term }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] };

export const all = (...parts: Condition[]): Condition => ({ kind: 'and', parts });
export const any = (...parts: Condition[]): Condition => ({ kind: 'or', parts });
export const FALSE = any();

export const equal = (x: Term, y: Term): Condition => ({ kind: 'zero', term: subtract(x, y) });
export const atMost = (x: Term, y: Term): Condition => ({ kind: 'nonnegative', term: subtract(y, x) });
export const less = (x: Term, y: Term): Condition => atMost(add(x, 1n), y);

/** Both ends are included. */
export const within = (x: Term, low: Term, high: Term): Condition => all(atMost(low, x), atMost(x, high));

/** Terms are integers, so the opposite of x ≥ 0 is x ≤ −1. */
export function not(condition: Condition): Condition {
  if ('parts' in condition) return (condition.kind === 'and' ? any : all)(...condition.parts.map(not));
  const negative = less(condition.term, 0n);
  return condition.kind === 'zero' ? any(negative, less(scale(condition.term, -1n), 0n)) : negative;
}

export const implies = (premise: Condition, conclusion: Condition): Condition => any(not(premise), conclusion);

export const exactlyWhen = (a: Condition, b: Condition): Condition => all(implies(a, b), implies(b, a));

/** Whether it holds, if the ranges of its terms settle that. */
export function truthOf(condition: Condition, range = rangeOf): boolean | undefined {
  if ('parts' in condition) {
    const decisive = condition.kind === 'or';
    const truths = condition.parts.map((part) => truthOf(part, range));
    return truths.includes(decisive) ? decisive : truths.includes(undefined) ? undefined : !decisive;
  }
  const [low, high] = range(condition.term);
  if (high < 0n) return false;
  if (condition.kind === 'nonnegative') return low >= 0n ? true : undefined;
  return low > 0n ? false : low === high ? true : undefined;
}

export const holdsInExample = (condition: Condition): boolean =>
  truthOf(condition, (term) => [exampleOf(term), exampleOf(term)]) === true;

export const unknownsOf = (condition: Condition): Unknown[] =>
  'parts' in condition ? condition.parts.flatMap(unknownsOf) : [...asSum(condition.term).parts.keys()];

/** The same text only for conditions that say the same. */
export const keyOfCondition = (condition: Condition): string =>
  `${condition.kind}(${'parts' in condition ? condition.parts.map(keyOfCondition).join(' ') : keyOf(condition.term)})`;
