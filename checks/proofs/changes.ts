/** Finds the subjects that an edited copy of the C puts in doubt, so that a run on it need not prove the others. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LlvmProgram } from './machines/llvm.js';
import type { Program } from './machines/machine.js';
import type { Subject } from './subject.js';
import { type Target, compileUnit, isUnit } from './targets.js';
import { readSources } from '../../packages/kernel/scripts/cache.mjs';

/** The IR of a subject's routine and of all the routines, constants and types that it names, without line numbers. */
export function codeReached(program: LlvmProgram, { routine, alsoRuns = [] }: Subject): string {
  const names = new Set([routine, ...alsoRuns].map((name) => `@${name}`));
  let code = '';
  for (const name of names) {
    const text = program.definitionOf(name).replace(/[#!]\d+/g, '');
    for (const [other] of text.matchAll(/(@|%struct\.)[\w.]+/g)) names.add(other);
    code += text;
  }
  return code;
}

export function changedSubjects(
  target: Target,
  original: Program,
  subjects: Subject[],
  folder: string,
): { program: Program; subjects: Subject[] } | undefined {
  if (!isUnit(target) || !(original instanceof LlvmProgram)) return undefined;
  const edited = readSources('c').filter(([file, text]) => readFileSync(join(folder, file), 'utf8') !== text);
  // Only the secret layer's units include its headers.
  const isReached = ([file]: [string, string]) => !file.startsWith('secret') || target.file.startsWith('secret');
  if (!edited.some(isReached)) return undefined;
  const program = compileUnit(target, folder);
  const changed = subjects.filter((subject) => codeReached(program, subject) !== codeReached(original, subject));
  const stillThere = changed.filter(({ routine }) => program.routines.has(routine));
  return stillThere.length > 0 ? { program, subjects: stillThere } : undefined;
}
