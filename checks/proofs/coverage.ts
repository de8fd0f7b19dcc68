/** Every routine of the kernel's units and modules either runs in a proof or is listed in unproved.ts. */
import { readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { ADDON_UNITS, PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';
import type { Program } from './machines/machine.js';
import { SUBJECTS } from './subjects/index.js';
import { TARGETS, type Target, isUnit } from './targets.js';
import { UNPROVED } from './unproved.js';

export interface Coverage {
  readonly target: Target;
  readonly program: Program;
  /** The routines whose code ran in a proof. */
  readonly covered: ReadonlySet<string>;
}

const ENTRIES = UNPROVED.flatMap(({ names }) => names.trim().split(/\s+/));

const matches = (entry: string, routine: string, file: string): boolean =>
  entry === routine || entry === file || (entry.endsWith('/') && file.startsWith(entry));

/** The routines of a module that are proved as C, but not as the module has them. */
export const provedOnlyAsC = ({ program, covered }: Coverage, all: readonly Coverage[]): string[] =>
  [...program.routines.keys()].filter(
    (routine) =>
      !covered.has(routine) &&
      all.some((unit) => isUnit(unit.target) && unit.target.wordBits === 32 && unit.covered.has(routine)),
  );

/** What is neither proved nor listed, and what is listed in vain. */
export function gapsIn(all: readonly Coverage[]): string[] {
  const unproved = all.flatMap((coverage) => {
    const { target, program, covered } = coverage;
    const asC = isUnit(target) ? [] : provedOnlyAsC(coverage, all);
    return [...program.routines]
      .filter(([routine]) => !covered.has(routine) && !asC.includes(routine))
      .map(([routine, file]) => {
        const source = file ?? all.map((other) => other.program.routines.get(routine)).find(Boolean);
        return { name: `${target.name}:${routine}`, routine, file: source ?? '' };
      });
  });
  // The compiler's own headers are outside the project, and a file that is no target is one item as a whole.
  const read = TARGETS.map((target) => (isUnit(target) ? target.file : target.shipped));
  const files = [
    ...ADDON_UNITS.map(({ file }) => file),
    ...readdirSync(join(PACKAGE, 'build')).filter((file) => file.endsWith('.wasm')),
  ];
  const items = [
    ...unproved.filter(({ routine, file }) => !isAbsolute(file) && !routine.startsWith('_mm')),
    ...files.filter((file) => !read.includes(file)).map((file) => ({ name: file, routine: '', file })),
  ];
  return [
    ...items
      .filter(({ routine, file }) => !ENTRIES.some((entry) => matches(entry, routine, file)))
      .map(({ name, file }) => `${name} (${file}) is neither proved nor listed in unproved.ts`),
    ...ENTRIES.filter((entry) => !items.some(({ routine, file }) => matches(entry, routine, file))).map(
      (entry) => `unproved.ts lists ${entry}, which is proved or gone`,
    ),
    ...SUBJECTS.filter(({ routine }) => !all.some(({ program }) => program.routines.has(routine))).map(
      ({ routine }) => `no target has ${routine}, which a subject names`,
    ),
  ];
}
