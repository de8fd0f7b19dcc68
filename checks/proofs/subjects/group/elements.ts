/**
 * Field elements in a machine's memory, as symbolic values. Their limbs are unknowns, so the real code moves, selects
 * and permutes them. The field's arithmetic is replaced by its contracts, which the proofs of the fields establish.
 */
import { type Layout, type Limbs, P } from '../../fields.js';
import { truthOf } from '../../logic/condition.js';
import { input, valueOf } from '../../logic/path.js';
import { type Term, type Unknown, asSum, fromDigits, rangeOf, scale, subtract } from '../../logic/term.js';
import { unsigned } from '../../logic/words.js';
import { type Value, at } from '../../machines/machine.js';
import type { Bench, Subject } from '../../subject.js';
import { isUnit } from '../../targets.js';
import { Fraction, proveThat } from './fractions.js';

/** The operations of field/field.h and of secret/field.h, by what they give in each lane. */
const CONTRACTS: Record<string, (a: Fraction, b: Fraction, c: Fraction) => Fraction> = {
  add: (a, b) => a.plus(b),
  sub: (a, b) => a.minus(b),
  mul: (a, b) => a.times(b),
  sqr: (a) => a.times(a),
  three_halves: (a) => a.times((P + 3n) / 2n),
  mul_sub: (a, b, c) => a.times(b).minus(c),
  sqr_sub: (a, c) => a.times(a).minus(c),
  sqr_sub_two: (a, c, d) => a.times(a).minus(c).minus(d),
};

/** The set of lanes that meet the test. */
export const laneSet = <Item>(items: readonly Item[], test: (item: Item) => boolean): bigint =>
  BigInt(items.reduce((set, item, lane) => set | (Number(test(item)) << lane), 0));

/** 1 for true and 0 for false, or an unknown bit where the case at hand does not tell. */
const flagOf = (truth: boolean | undefined): Term => (truth === undefined ? input(0n, 1n) : BigInt(truth));

/** A number that the code has given, where no unknown may affect it. */
export function known(value: Term, bits = 32): bigint {
  const [low, high] = rangeOf(unsigned(value, bits));
  proveThat(low === high, 'the case decides the set of lanes, or the mask');
  return low;
}

/** A value that was written, and the sum that its limbs make. */
interface Written {
  readonly value: Fraction;
  readonly sum: Term;
}

export class Elements {
  readonly fe: Layout;
  readonly cell: Layout;
  readonly lanes: number;
  readonly #owners = new Map<Unknown, Written>();

  constructor(readonly bench: Bench) {
    ({ fe: this.fe, cell: this.cell } = bench.target.field);
    this.lanes = this.fe.lanes;
    for (const [name, contract] of Object.entries(CONTRACTS)) {
      for (const layer of ['fe', 'secret']) this.replaceInEachLane(`${layer}_${name}`, contract);
    }
    this.replaceInEachLane('fe_invert', (a) => Fraction.of(1n).over(a));
    this.replace('fe_is_zero', (a) => [this.laneFlags(this.read(a).map((value) => value.isZero()))]);
    this.replace('secret_select', (result, mask, a) => {
      const chosen = BigInt.asIntN(bench.target.wordBits, mask);
      proveThat(chosen === 0n || chosen === -1n, 'a mask is all ones or all zeros');
      if (chosen) bench.memory.copy(result, a, this.fe.size);
    });
    this.replace('secret_is_zero', (a, lane) => [scale(flagOf(at(this.read(a), Number(lane)).isZero()), -1n)]);
  }

  /** Replaces a routine whose arguments are all addresses and known numbers, unless it is the one being proved. */
  replace(routine: string, contract: (...args: bigint[]) => Value | undefined): void {
    if (routine === this.bench.routine) return;
    this.bench.machine.replace(routine, (args) => contract(...args.map(valueOf)) ?? []);
  }

  /** Replaces a routine whose first argument gets the result. */
  replaceInEachLane(routine: string, contract: (...operands: Fraction[]) => Fraction, layout = this.fe): void {
    this.replace(routine, (result, ...addresses) => {
      const operands = addresses.map((address) => this.read(address));
      const results = this.eachLane((lane) => contract(...operands.map((lanes) => at(lanes, lane))));
      this.write(result, results, layout);
    });
  }

  eachLane<Item>(make: (lane: number) => Item): Item[] {
    return Array.from({ length: this.lanes }, (_, lane) => make(lane));
  }

  /** A set of lanes. One whose membership is open may be in it or not. */
  laneFlags(members: readonly (boolean | undefined)[]): Term {
    return fromDigits(members.map(flagOf), 1);
  }

  /** The address of an element in an array or a structure of them. */
  offset(address: bigint, index: number, { size }: { size: number } = this.fe): bigint {
    return address + BigInt(index * size);
  }

  allocate(elements: number, { size }: { size: number } = this.fe): bigint {
    return this.bench.memory.allocate(elements * size);
  }

  /** Writes a value to each lane, as any limbs within the bound that stand for it. */
  write(address: bigint, values: readonly Fraction[], layout = this.fe): void {
    const elements = values.map((value) => {
      const limbs = layout.anyLimbs();
      const written = { value, sum: layout.valueOf(limbs) };
      for (const unknown of asSum(written.sum).parts.keys()) this.#owners.set(unknown, written);
      return limbs;
    });
    layout.write(this.bench.memory, address, elements);
  }

  /** Writes a structure of elements, given its members for each lane. */
  writeMembers(address: bigint, lanes: readonly (readonly Fraction[])[], layout = this.fe): bigint {
    for (const member of at(lanes, 0).keys()) {
      const values = lanes.map((members) => at(members, member));
      this.write(this.offset(address, member, layout), values, layout);
    }
    return address;
  }

  /** A new structure of elements. */
  create(lanes: readonly (readonly Fraction[])[]): bigint {
    return this.writeMembers(this.allocate(at(lanes, 0).length), lanes);
  }

  read(address: bigint, layout = this.fe): Fraction[] {
    return layout.read(this.bench.memory, address).map((limbs) => this.#valueOf(limbs, layout));
  }

  /** For each lane, the first `count` members of a structure. */
  readMembers(address: bigint, count: number, layout = this.fe): Fraction[][] {
    const members = Array.from({ length: count }, (_, i) => this.read(this.offset(address, i, layout), layout));
    return at(members, 0).map((_, lane) => members.map((lanes) => at(lanes, lane)));
  }

  /** The limbs must be within the bound, and add up to a constant and to whole multiples of values that were written. */
  #valueOf(limbs: Limbs, layout: Layout): Fraction {
    proveThat(truthOf(layout.inBound(limbs)) === true, 'an operand is within its bound');
    const terms: Fraction[] = [];
    let rest = layout.valueOf(limbs);
    const owners = new Set(Array.from(asSum(rest).parts.keys(), (unknown) => this.#owners.get(unknown)));
    for (const { value, sum } of [...owners].filter((owner) => owner !== undefined)) {
      const [unknown, weight] = at([...asSum(sum).parts], 0);
      const factor = (asSum(rest).parts.get(unknown) ?? 0n) / weight;
      terms.push(factor === 1n ? value : value.times(factor));
      rest = subtract(rest, scale(sum, factor));
    }
    proveThat(typeof rest === 'bigint', 'an operand is made of whole field elements');
    if (rest !== 0n || terms.length === 0) terms.push(Fraction.of(valueOf(rest)));
    return terms.reduce((total, term) => total.plus(term));
  }
}

/** A subject on symbolic elements. A shipped module has the field's operations inlined, so this is for the C alone. */
export const formula = (routine: string, statement: string, prove: (field: Elements) => void): Subject => ({
  routine,
  statement,
  appliesTo: isUnit,
  prove: (bench) => prove(new Elements(bench)),
});
