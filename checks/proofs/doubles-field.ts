/** How the field in doubles lays out its elements, and the bound that its operations take and give. */
import type { Field, Layout } from './fields.js';
import { power } from './logic/arithmetic.js';
import { all, within } from './logic/condition.js';
import { input } from './logic/path.js';
import { fromDigits } from './logic/term.js';
import { double } from './machines/doubles.js';
import { at } from './machines/machine.js';

const LIMBS = 6;
const LIMB_BITS = 43;
const BOUND = power(42) + power(38);

/** A limb with its top bit set is negative, and the next limb makes up for it. */
function limbOf(value: bigint, i: number): bigint {
  const position = BigInt(i * LIMB_BITS);
  return BigInt.asIntN(LIMB_BITS, value >> position) + (((value << 1n) >> position) & 1n);
}

/** Reading a limb fails unless it is certain to be an integer. */
const layout = (lanes: number): Layout => ({
  lanes,
  size: lanes * 8 * LIMBS,
  anyLimbs: (example) => Array.from({ length: LIMBS }, (_, i) => input(-BOUND, BOUND, example && limbOf(example, i))),
  inBound: (limbs) => all(...limbs.map((limb) => within(limb, -BOUND, BOUND))),
  valueOf: (limbs) => fromDigits(limbs, LIMB_BITS),
  write(memory, address, elements) {
    const byLimb = Array.from({ length: LIMBS }, (_, i) => elements.map((limbs) => at(limbs, i)));
    memory.storeAll(address, 8, byLimb.flat().map(double.fromInteger));
  },
  read(memory, address) {
    const limbs = memory.loadAll(address, 8, lanes * LIMBS).map(double.toInteger);
    return Array.from({ length: lanes }, (_, lane) => limbs.filter((_, i) => i % lanes === lane));
  },
});

const CELL = layout(1);

/** Six signed limbs of 43 bits, each in a double. A limb's lanes lie side by side. */
export const doublesField = (lanes: number): Field => ({ fe: layout(lanes), cell: CELL });

export const isDoubles = (field: Field): boolean => field.cell === CELL;
