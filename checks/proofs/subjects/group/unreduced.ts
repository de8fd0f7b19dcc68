/** field/unreduced.h, limb by limb: the columns of its products, and their carries. */
import { type Layout, P, unsignedLimbs } from '../../fields.js';
import { multiply, power } from '../../logic/arithmetic.js';
import { prove, proveCongruent } from '../../logic/prove.js';
import { type Term, add } from '../../logic/term.js';
import { at } from '../../machines/machine.js';
import type { Bench, Subject } from '../../subject.js';

const columnsUnder = (tenths: bigint): Layout =>
  unsignedLimbs(8, 8, 52, Array<bigint>(5).fill((tenths * power(52)) / 10n)).fe;

/** What a product gives, what a sum of two gives, and what `fe_reduce` takes. */
export const COLUMNS = {
  ofProduct: columnsUnder(101n),
  ofTwoProducts: columnsUnder(191n),
  reducible: columnsUnder(480n),
};

/** A new constant array, with the value in each lane of each of its members. */
function anyArray({ memory }: Bench, layout: Layout, length: number): { address: bigint; values: Term[][] } {
  const address = memory.allocate(length * layout.size);
  const values = Array.from({ length }, (_, i) => {
    const lanes = Array.from({ length: layout.lanes }, () => layout.anyLimbs());
    layout.write(memory, address + BigInt(i * layout.size), lanes);
    return lanes.map((limbs) => layout.valueOf(limbs));
  });
  memory.protect(address);
  return { address, values };
}

function proveResult(bench: Bench, layout: Layout, operands: bigint[], expected: (lane: number) => Term): void {
  const result = bench.memory.allocate(layout.size);
  bench.run(result, ...operands);
  layout.read(bench.memory, result).forEach((limbs, lane) => {
    proveCongruent(layout.valueOf(limbs), expected(lane), P, 'the result is right mod p');
    prove(layout.inBound(limbs), 'the result is within its bound');
  });
}

function sumOfProducts(bench: Bench, terms: number, columns: Layout): void {
  const [a, b] = [anyArray(bench, bench.target.field.fe, terms), anyArray(bench, bench.target.field.fe, terms)];
  proveResult(bench, columns, [a.address, b.address], (lane) =>
    add(...a.values.map((left, i) => multiply(at(left, lane), at(at(b.values, i), lane)))),
  );
}

function reduction(bench: Bench): void {
  const { address, values } = anyArray(bench, COLUMNS.reducible, 1);
  proveResult(bench, bench.target.field.fe, [address], (lane) => at(at(values, 0), lane));
}

export const UNREDUCED: Subject[] = [
  {
    routine: 'unreduced_mul',
    statement: 'r ≡ a·b mod p, in columns under 10.1·2^52',
    prove: (bench) => sumOfProducts(bench, 1, COLUMNS.ofProduct),
  },
  {
    routine: 'unreduced_mul_two',
    statement: 'r ≡ a[0]·b[0] + a[1]·b[1] mod p, in columns under 19.1·2^52',
    prove: (bench) => sumOfProducts(bench, 2, COLUMNS.ofTwoProducts),
  },
  {
    routine: 'fe_reduce',
    statement: 'columns under 48·2^52 give the same number mod p, within the bound, whether or not a carry ripples',
    prove: reduction,
  },
];
