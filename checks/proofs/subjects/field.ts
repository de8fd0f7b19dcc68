/** The fields, in both layers. Every input is within the field's bound, and so is every result. */
import { isDoubles } from '../doubles-field.js';
import { type Layout, type Limbs, P } from '../fields.js';
import { divideBy, multiply, power } from '../logic/arithmetic.js';
import { all, equal, exactlyWhen, less } from '../logic/condition.js';
import { assume, choose, decide, input, valueOf } from '../logic/path.js';
import { prove, proveCongruent, proveEqual } from '../logic/prove.js';
import { type Term, add, exampleOf, scale, subtract } from '../logic/term.js';
import { toDigits } from '../logic/words.js';
import { at } from '../machines/machine.js';
import type { Bench, Subject } from '../subject.js';
import { proveMask } from './masks.js';

export interface Elements {
  readonly address: bigint;
  readonly lanes: readonly Limbs[];
}

/** A new `fe` or cell, with any element in each lane. */
export function anyElements({ memory }: Bench, layout: Layout): Elements {
  const lanes = Array.from({ length: layout.lanes }, () => layout.anyLimbs());
  const address = memory.allocate(layout.size);
  layout.write(memory, address, lanes);
  return { address, lanes };
}

function constantElements(bench: Bench, layout: Layout): Elements {
  const elements = anyElements(bench, layout);
  bench.memory.protect(elements.address);
  return elements;
}

export function proveSame(actual: readonly Limbs[], expected: readonly Limbs[]): void {
  const [left, right] = [actual.flat(), expected.flat()];
  prove(all(...right.map((limb, i) => equal(at(left, i), limb))), 'the limbs are those expected');
}

const anyLane = ({ lanes }: Layout): number => choose([...Array(lanes).keys()]);

const BASIC = {
  fe_add: (a: Term, b: Term) => add(a, b),
  fe_sub: subtract,
  fe_mul: multiply,
  fe_sqr: (a: Term) => multiply(a, a),
};

/** Lets the four basic operations stand for their statements, so that their rare branches do not multiply. */
function assumeBasicOperations({ machine, memory, target }: Bench): void {
  const { fe } = target.field;
  for (const [routine, compute] of Object.entries(BASIC)) {
    machine.replace(routine, ([r = 0n, ...addresses]) => {
      const inputs = addresses.map((address) => fe.read(memory, valueOf(address)));
      prove(all(...inputs.flat().map((limbs) => fe.inBound(limbs))), `${routine} gets elements within the bound`);
      const results = Array.from({ length: fe.lanes }, (_, lane) => {
        const [a = 0n, b = 0n] = inputs.map((lanes) => fe.valueOf(at(lanes, lane)));
        const { quotient, remainder } = divideBy(compute(a, b), P);
        // The result may be any element with this residue, not only the least.
        const [limbs, surplus] = [fe.anyLimbs(exampleOf(remainder)), input(-power(64), power(64), 0n)];
        assume(equal(fe.valueOf(limbs), add(compute(a, b), scale(subtract(surplus, quotient), P))));
        return limbs;
      });
      fe.write(memory, valueOf(r), results);
      return [];
    });
  }
}

/** factor·r ≡ expected(inputs) in each lane. The routine takes r and then its inputs. */
function operation(routine: string, statement: string, expected: (...inputs: Term[]) => Term, factor = 1n): Subject {
  return {
    routine,
    statement: `${statement} mod p, within the bound, however r aliases its inputs`,
    prove(bench) {
      const { fe } = bench.target.field;
      const [r, inputs] = bench.aliased(expected.length, fe.size, () => anyElements(bench, fe));
      if (!(routine in BASIC) && routine.startsWith('fe_')) assumeBasicOperations(bench);
      bench.run(r, ...inputs.map(({ address }) => address));
      fe.read(bench.memory, r).forEach((limbs, lane) => {
        const values = inputs.map(({ lanes }) => fe.valueOf(at(lanes, lane)));
        proveCongruent(scale(fe.valueOf(limbs), factor), expected(...values), P, `${statement} mod p`);
        prove(fe.inBound(limbs), 'the result is within the bound');
      });
    },
  };
}

const OPERATIONS = ['secret', 'fe'].flatMap((prefix) => [
  operation(`${prefix}_add`, 'r ≡ a + b', (a, b) => add(a, b)),
  operation(`${prefix}_sub`, 'r ≡ a − b', subtract),
  operation(`${prefix}_three_halves`, '2r ≡ 3a', (a) => scale(a, 3n), 2n),
  operation(`${prefix}_mul`, 'r ≡ a·b', multiply),
  operation(`${prefix}_mul_compact`, 'r ≡ a·b', multiply),
  operation(`${prefix}_sqr`, 'r ≡ a²', (a) => multiply(a, a)),
  operation(`${prefix}_mul_sub`, 'r ≡ a·b − c', (a, b, c) => subtract(multiply(a, b), c)),
  operation(`${prefix}_sqr_sub`, 'r ≡ a² − c', (a, c) => subtract(multiply(a, a), c)),
]);

const fromNumber = (routine: string, kind: 'fe' | 'cell'): Subject => ({
  routine,
  statement: 'any 256-bit number becomes an element with that value, within the bound',
  prove(bench) {
    const layout = bench.target.field[kind];
    const [r, a] = [bench.memory.allocate(layout.size), bench.anyNumber()];
    bench.memory.protect(a.address);
    bench.run(r, a.address);
    for (const limbs of layout.read(bench.memory, r)) {
      proveEqual(layout.valueOf(limbs), a.value, 'the value is kept');
      prove(layout.inBound(limbs), 'the result is within the bound');
    }
  },
});

const toNumber = (routine: string, kind: 'fe' | 'cell'): Subject => ({
  routine,
  statement: 'r is the residue under p',
  prove(bench) {
    const layout = bench.target.field[kind];
    const [r, a, lane] = [bench.memory.allocate(32), constantElements(bench, layout), anyLane(layout)];
    bench.run(r, a.address, ...(kind === 'fe' ? [BigInt(lane)] : []));
    proveCongruent(bench.readNumber(r), layout.valueOf(at(a.lanes, lane)), P, 'r ≡ a mod p');
    prove(less(bench.readNumber(r), P), 'r < p');
  },
});

const isZero = (layout: Layout, limbs: Limbs) => equal(divideBy(layout.valueOf(limbs), P).remainder, 0n);

/** Stands in for `secret_to_number` or `cell_to_u256`, by its statement above. */
function assumeToNumber(bench: Bench, routine: string, layout: Layout): void {
  bench.machine.replace(routine, ([r = 0n, a = 0n, lane = 0n]) => {
    const limbs = at(layout.read(bench.memory, valueOf(a)), Number(valueOf(lane)));
    prove(layout.inBound(limbs), `${routine} gets an element within the bound`);
    bench.writeNumber(valueOf(r), divideBy(layout.valueOf(limbs), P).remainder);
    return [];
  });
}

const TESTS: Subject[] = [
  {
    routine: 'secret_is_zero',
    statement: 'the mask is set exactly if a ≡ 0 mod p',
    prove(bench) {
      const { fe } = bench.target.field;
      const [a, lane] = [constantElements(bench, fe), anyLane(fe)];
      assumeToNumber(bench, 'secret_to_number', fe);
      proveMask(bench, bench.run(a.address, BigInt(lane)), isZero(fe, at(a.lanes, lane)));
    },
  },
  {
    routine: 'fe_is_zero',
    statement: 'it gives exactly the lanes where a ≡ 0 mod p',
    appliesTo: ({ field }) => !isDoubles(field),
    prove(bench) {
      const { fe } = bench.target.field;
      const a = constantElements(bench, fe);
      assumeToNumber(bench, 'cell_to_u256', bench.target.field.cell);
      // One field looks at the low bits first, which algebra can follow if each multiple of p gets a path.
      const first = at(a.lanes, 0);
      if (fe.lanes === 1 && decide(isZero(fe, first))) valueOf(divideBy(fe.valueOf(first), P).quotient);
      const set = bench.result(32, a.address);
      prove(less(set, power(fe.lanes)), 'it names no other lane');
      toDigits(set, 1, fe.lanes).forEach((bit, lane) => {
        prove(exactlyWhen(equal(bit, 1n), isZero(fe, at(a.lanes, lane))), 'a lane is named exactly if it is zero');
      });
    },
  },
  {
    routine: 'fe_equal',
    statement: 'it gives the lanes where a − b is zero',
    prove(bench) {
      const { fe } = bench.target.field;
      const [a, b, answer] = [
        constantElements(bench, fe),
        constantElements(bench, fe),
        input(0n, power(fe.lanes) - 1n),
      ];
      bench.machine.replace('fe_is_zero', ([address = 0n]) => {
        fe.read(bench.memory, valueOf(address)).forEach((limbs, lane) => {
          const difference = subtract(fe.valueOf(at(a.lanes, lane)), fe.valueOf(at(b.lanes, lane)));
          proveCongruent(fe.valueOf(limbs), difference, P, 'it tests a − b');
          prove(fe.inBound(limbs), 'that is within the bound');
        });
        return [answer];
      });
      prove(equal(bench.result(32, a.address, b.address), answer), 'it gives the answer of that test');
    },
  },
  {
    routine: 'cell_is_blank',
    statement: 'it is true exactly if every limb is zero',
    prove(bench) {
      const a = constantElements(bench, bench.target.field.cell);
      const isBlank = all(...at(a.lanes, 0).map((limb) => equal(limb, 0n)));
      prove(exactlyWhen(equal(bench.result(1, a.address), 1n), isBlank), 'the answer is right');
    },
  },
];

/** A routine that moves limbs. `run` calls it, and gives what was written and what should have been. */
const move = (
  routine: string,
  statement: string,
  run: (bench: Bench, fe: Elements, cells: Elements[]) => [written: Elements[], expected: readonly Limbs[]],
): Subject => ({
  routine,
  statement,
  prove(bench) {
    const { fe, cell } = bench.target.field;
    const cells = Array.from({ length: fe.lanes }, () => anyElements(bench, cell));
    const [written, expected] = run(bench, anyElements(bench, fe), cells);
    const read = ({ address, lanes }: Elements) => (lanes.length > 1 ? fe : cell).read(bench.memory, address);
    proveSame(written.flatMap(read), expected);
  },
});

const pointersTo = ({ memory, target }: Bench, cells: Elements[]): bigint =>
  memory.create(
    target.wordBits / 8,
    cells.map(({ address }) => address),
  );

const MOVES: Subject[] = [
  move('fe_broadcast', 'the cell goes to every lane', (bench, r, cells) => {
    bench.run(r.address, at(cells, 0).address);
    return [[r], r.lanes.flatMap(() => at(cells, 0).lanes)];
  }),
  move('fe_put', 'the cell goes to its lane, and the others stay', (bench, r, cells) => {
    const lane = anyLane(bench.target.field.fe);
    bench.run(r.address, BigInt(lane), at(cells, 0).address);
    return [[r], r.lanes.with(lane, at(at(cells, 0).lanes, 0))];
  }),
  move('fe_get', 'the lane goes to the cell', (bench, a, cells) => {
    const lane = anyLane(bench.target.field.fe);
    bench.run(at(cells, 0).address, a.address, BigInt(lane));
    return [[at(cells, 0)], [at(a.lanes, lane)]];
  }),
  move('fe_gather', 'each cell goes to its lane', (bench, r, cells) => {
    bench.run(r.address, pointersTo(bench, cells));
    return [[r], cells.flatMap(({ lanes }) => lanes)];
  }),
  move('fe_scatter', 'each lane goes to its cell', (bench, a, cells) => {
    bench.run(pointersTo(bench, cells), a.address);
    return [cells, a.lanes];
  }),
  move('fe_select', 'r = a in the chosen lanes, and the others stay', (bench, r) => {
    const a = constantElements(bench, bench.target.field.fe);
    const chosen = valueOf(input(0n, power(a.lanes.length) - 1n));
    bench.run(r.address, chosen, a.address);
    return [[r], r.lanes.map((limbs, lane) => ((chosen >> BigInt(lane)) & 1n ? at(a.lanes, lane) : limbs))];
  }),
  move('secret_select', 'r = a if the mask is set, and otherwise stays', (bench, r) => {
    const [a, mask] = [constantElements(bench, bench.target.field.fe), choose([0n, -1n])];
    bench.run(r.address, mask, a.address);
    return [[r], (mask ? a : r).lanes];
  }),
];

export const FIELD: Subject[] = [
  ...OPERATIONS,
  operation('secret_negate', 'r ≡ −a', (a) => scale(a, -1n)),
  operation('fe_sqr_sub_two', 'r ≡ a² − c − d', (a, c, d) => subtract(multiply(a, a), add(c, d))),
  fromNumber('secret_from_number', 'fe'),
  fromNumber('fe_from_u256', 'fe'),
  fromNumber('cell_from_u256', 'cell'),
  toNumber('secret_to_number', 'fe'),
  toNumber('fe_lane_to_u256', 'fe'),
  toNumber('cell_to_u256', 'cell'),
  ...TESTS,
  ...MOVES,
];
