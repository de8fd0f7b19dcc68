/** Writes a question in SMT-LIB, the language that every solver reads. */
import type { Condition } from './condition.js';
import { type Term, type Unknown, asSum } from './term.js';

/**
 * What the unknowns may be. What has no solution in real numbers has none in integers, and is far quicker to refute.
 * `bits` is real numbers, except that an unknown with two values takes one of them.
 */
export type Domain = 'reals' | 'bits' | 'integers';

const numeral = (x: bigint): string => (x < 0n ? `(- ${-x})` : `${x}`);

/** The question whether the conditions can all hold. Unknowns are renamed in order, so like questions read alike. */
export function toSmtLib(conditions: readonly Condition[], domain: Domain): string {
  const names = new Map<Unknown, string>();
  const nameOf = (unknown: Unknown): string => {
    if (!names.has(unknown)) names.set(unknown, `x${names.size}`);
    return names.get(unknown) ?? '';
  };
  const term = (x: Term): string => {
    const parts = Array.from(asSum(x).parts, ([unknown, factor]) => `(* ${numeral(factor)} ${nameOf(unknown)})`);
    return `(+ 0 ${[numeral(asSum(x).constant), ...parts].join(' ')})`;
  };
  const formula = (condition: Condition): string =>
    'parts' in condition
      ? `(${condition.kind} ${condition.kind === 'and' ? 'true true' : 'false false'} ${condition.parts.map(formula).join(' ')})`
      : `(${condition.kind === 'zero' ? '=' : '>='} ${term(condition.term)} 0)`;

  const assertions = new Set(conditions.map((condition) => `(assert ${formula(condition)})`));
  const [logic, sort] = domain === 'integers' ? ['QF_LIA', 'Int'] : ['QF_LRA', 'Real'];
  const declarations = Array.from(names, ([{ low, high }, name]) => {
    const [least, most] = [numeral(low), numeral(high)];
    const isBit = domain === 'bits' && high - low === 1n;
    const range = isBit ? `(or (= ${name} ${least}) (= ${name} ${most}))` : `(<= ${least} ${name} ${most})`;
    return `(declare-const ${name} ${sort}) (assert ${range})`;
  });
  return [`(set-logic ${logic})`, ...declarations, ...assertions, '(check-sat)\n'].join('\n');
}
