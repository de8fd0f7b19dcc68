/** Asks cvc5 every question that a proof rests on, so that a fault in z3 alone proves nothing. */
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from '../programs.js';

const SECONDS_PER_QUESTION = 60;

export function saveQuestions(questions: readonly string[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  questions.forEach((question, i) => writeFileSync(join(folder, `${i}.smt2`), question));
}

/** The places in the list of the questions that cvc5 does not refute. */
export async function unconfirmed(questions: readonly string[]): Promise<number[]> {
  const file = join(scratchFolder(), 'all.smt2');
  writeFileSync(file, questions.join('(reset)\n'));
  const { stdout } = await promisify(execFile)('cvc5', [`--tlimit-per=${1000 * SECONDS_PER_QUESTION}`, file]);
  const answers = stdout.split('\n');
  return [...questions.keys()].filter((i) => answers[i] !== 'unsat');
}
