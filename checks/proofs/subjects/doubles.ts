/** What the field in doubles needs beyond the subjects that every field has. */
import { isDoubles } from '../doubles-field.js';
import { P } from '../fields.js';
import { divideBy, power } from '../logic/arithmetic.js';
import {
  type Condition,
  all,
  equal,
  exactlyWhen,
  holdsInExample,
  less,
  not,
  unknownsOf,
  within,
} from '../logic/condition.js';
import { ProofFailure, assume, path } from '../logic/path.js';
import { prove } from '../logic/prove.js';
import { isImpossible } from '../logic/solver.js';
import { type Term, add, scale } from '../logic/term.js';
import { toDigits } from '../logic/words.js';
import { double } from '../machines/doubles.js';
import { at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { anyElements } from './field.js';

/** Proves a claim on integers from its premises alone. Every lane then asks the same question, which is answered once. */
function proveFrom(premises: Condition[], claim: Condition, what: string): void {
  const holds = path().random ? holdsInExample(claim) : isImpossible([not(claim), ...premises], 'integers');
  if (!holds) throw new ProofFailure(`could not prove that ${what}`);
  assume(claim);
}

const appliesTo: Subject['appliesTo'] = ({ field }) => isDoubles(field);

export const DOUBLES: Subject[] = [
  {
    routine: 'fe_is_zero',
    statement: 'it gives exactly the lanes where a ≡ 0 mod p',
    appliesTo,
    prove(bench: Bench): void {
      const { fe } = bench.target.field;
      const a = anyElements(bench, fe);
      bench.memory.protect(a.address);
      let primes: readonly Term[] = [];
      bench.machine.replace('nearest_integer', (_, original) => (primes = original()));
      const set = bench.result(32, a.address);
      prove(less(set, power(fe.lanes)), 'it names no other lane');
      toDigits(set, 1, fe.lanes).forEach((bit, lane) => {
        const [limbs, k] = [at(a.lanes, lane), double.toInteger(at(primes, lane))];
        const [first, last] = [add(at(limbs, 0), scale(k, power(256) - P)), add(at(limbs, -1), scale(k, -power(41)))];
        const isBlank = all(...[first, ...limbs.slice(1, -1), last].map((limb) => equal(limb, 0n)));
        const isNearest = within(last, -power(40), power(40));
        prove(isNearest, 'k·p is the multiple of p that is nearest to a');
        prove(exactlyWhen(equal(bit, 1n), isBlank), 'a lane is named exactly if every limb of a − k·p is zero');

        const isZero = equal(divideBy(fe.valueOf(limbs), P).remainder, 0n);
        const ofRemainder = unknownsOf(isZero).flatMap((unknown) => path().definitions.get(unknown) ?? []);
        proveFrom([isNearest, ...ofRemainder], exactlyWhen(isBlank, isZero), 'those limbs are zero exactly if a ≡ 0');
      });
    },
  },
  {
    routine: 'doubles_are_exact',
    statement: 'it is true where the multiply-add is fused and rounds to nearest',
    appliesTo,
    prove: (bench) => prove(equal(bench.result(1), 1n), 'it is true'),
  },
];
