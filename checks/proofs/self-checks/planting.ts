/** Plants a fault in a copy of the code, and sees whether its subject is still proved. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ProofFailure } from '../logic/path.js';
import type { Program } from '../machines/machine.js';
import { WasmProgram } from '../machines/wasm.js';
import { scratchFolder } from '../programs.js';
import { proveSubject } from '../subject.js';
import { subjectsOf } from '../subjects/index.js';
import { SOURCE, TARGETS, type Target, compileUnit, isUnit, loadModule } from '../targets.js';
import type { Fault } from './faults.js';

function edit(text: string, { kind, from, to }: Fault): string {
  const edited = text.replace(from, () => to);
  if (edited === text)
    throw new Error(`The code has changed where "${kind}" is planted. Update self-checks/faults.ts.`);
  return edited;
}

async function plant(fault: Fault, target: Target, routine: string): Promise<Program> {
  if (!isUnit(target)) {
    const { text } = await loadModule(target);
    const start = text.indexOf(`(func $${routine} (`);
    return new WasmProgram(text.slice(0, start) + edit(text.slice(start), fault));
  }
  const [folder, file = ''] = [scratchFolder(), fault.file];
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), edit(readFileSync(join(SOURCE, file), 'utf8'), fault));
  return compileUnit(target, SOURCE, ['-iquote', folder]);
}

/** Why the prover refuses the fault, if it does. It runs no example, so it is the proof itself that must fail. */
export async function refusalOf(fault: Fault): Promise<string | undefined> {
  const [name, routine = ''] = fault.subject.split(':');
  const target = TARGETS.find((one) => one.name === name);
  if (!target) throw new Error(`There is no target for ${fault.subject}.`);
  const program = await plant(fault, target, routine);
  const subjects = subjectsOf(target, program).filter((subject) => subject.routine === routine);
  if (subjects.length === 0) throw new Error(`There is no subject ${fault.subject}.`);
  try {
    for (const subject of subjects) proveSubject(subject, target, program, 0);
    return undefined;
  } catch (error) {
    if (error instanceof ProofFailure) return error.message;
    throw error;
  }
}
