/** The secret layer's conditions, which are words of all ones or all zeros. */
import { power } from '../logic/arithmetic.js';
import { type Condition, all, any, atMost, equal, not } from '../logic/condition.js';
import { input } from '../logic/path.js';
import { prove } from '../logic/prove.js';
import type { Term } from '../logic/term.js';
import { unsigned } from '../logic/words.js';
import { type Value, at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';

export function proveMask({ target: { wordBits } }: Bench, result: Value, condition: Condition): void {
  const mask = unsigned(at(result, 0), wordBits);
  const [set, clear] = [all(equal(mask, power(wordBits) - 1n), condition), all(equal(mask, 0n), not(condition))];
  prove(any(set, clear), 'the mask is set exactly if its condition holds');
}

const ofWord = (routine: string, what: string, condition: (word: Term, bits: number) => Condition): Subject => ({
  routine,
  statement: `the mask is set exactly if ${what}`,
  prove(bench) {
    const word = input(0n, power(bench.target.wordBits) - 1n);
    proveMask(bench, bench.run(word), condition(word, bench.target.wordBits));
  },
});

export const MASKS: Subject[] = [
  ofWord('mask_of_bit', 'the word is odd', (word) => equal(unsigned(word, 1), 1n)),
  ofWord('mask_of_sign', 'the top bit is', (word, bits) => atMost(power(bits - 1), word)),
  ofWord('mask_of_zero', 'the word is zero', (word) => equal(word, 0n)),
];
