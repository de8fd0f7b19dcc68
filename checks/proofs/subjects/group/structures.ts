/** The C's structures, laid out as the compiler has them in the unit at hand. */
import type { Type } from '../../machines/llvm-syntax.js';
import { LlvmMachine } from '../../machines/llvm.js';
import { at } from '../../machines/machine.js';
import type { Bench } from '../../subject.js';

export function structureOf({ machine }: Bench, name: string): Type {
  if (!(machine instanceof LlvmMachine)) throw new Error('Only a unit of the C describes its structures.');
  return machine.program.namedType(`%struct.${name}`);
}

/** The addresses of the first members of a structure. The IR has no names for them, so the caller lists them in order. */
export function membersAt<Member extends string>(
  bench: Bench,
  address: bigint,
  name: string,
  members: readonly Member[],
): Record<Member, bigint> {
  const places = structureOf(bench, name).members ?? [];
  const entries = members.map((member, i) => [member, address + BigInt(at(places, i).offset)]);
  return Object.fromEntries(entries) as Record<Member, bigint>;
}

/** The same for a new structure, whose bytes may be anything. */
export const createStructure = <Member extends string>(
  bench: Bench,
  name: string,
  members: readonly Member[],
): Record<Member, bigint> => membersAt(bench, bench.memory.allocate(structureOf(bench, name).size), name, members);
