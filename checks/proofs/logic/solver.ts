/** Asks z3 whether conditions can hold. Only the answer `unsat` proves anything. */
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Condition } from './condition.js';
import { type Domain, toSmtLib } from './smt-lib.js';

export const limits = { secondsPerQuestion: 20 };

const buffer = Buffer.alloc(4096);
const pause = new Int32Array(new SharedArrayBuffer(4));

/** One z3 serves many questions. It is reached through named pipes, since Node's own cannot be read synchronously. */
class Z3 {
  readonly #process: ChildProcess;
  readonly #writer: number;
  readonly #reader: number;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'secp-kit-prove-'));
    const [questions, answers] = [join(folder, 'questions'), join(folder, 'answers')];
    execFileSync('mkfifo', [questions, answers]);
    // Opening one end of a pipe waits for the other, unless something holds both.
    const holder = openSync(questions, constants.O_RDWR);
    this.#writer = openSync(questions, 'w');
    this.#reader = openSync(answers, constants.O_RDONLY | constants.O_NONBLOCK);
    const ends = [openSync(questions, 'r'), openSync(answers, 'w')];
    this.#process = spawn('z3', ['-in'], { stdio: [...ends, 'inherit'] });
    this.#process.unref();
    for (const descriptor of [holder, ...ends]) closeSync(descriptor);
    rmSync(folder, { recursive: true });
  }

  /** Its line of output, or nothing if its time ran out. z3's own timeout does not always stop it. */
  ask(question: string): string | undefined {
    writeFileSync(this.#writer, `(reset)\n${question}`);
    const deadline = performance.now() + 1000 * limits.secondsPerQuestion;
    let answer = '';
    while (!answer.endsWith('\n') && performance.now() < deadline) answer += this.#read();
    return answer.endsWith('\n') ? answer.trim() : undefined;
  }

  #read(): string {
    try {
      const size = readSync(this.#reader, buffer);
      if (size === 0) throw new Error('z3 ended before it had answered.');
      return buffer.toString('utf8', 0, size);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(pause, 0, 0, 0.3);
      return '';
    }
  }

  stop(): void {
    this.#process.kill('SIGKILL');
    for (const descriptor of [this.#writer, this.#reader]) closeSync(descriptor);
  }
}

let z3: Z3 | undefined;

function refutes(question: string): boolean {
  const answer = (z3 ??= new Z3()).ask(question);
  if (answer === undefined) {
    z3.stop();
    z3 = undefined;
  } else if (!/^(sat|unsat|unknown)$/.test(answer)) throw new Error(`z3 could not read a question: ${answer}`);
  return answer === 'unsat';
}

/** Every question that z3 was asked, and whether it found that there is no solution. */
export const answers = new Map<string, boolean>();

export function isImpossible(conditions: readonly Condition[], domain: Domain): boolean {
  const question = toSmtLib(conditions, domain);
  const answer = answers.get(question) ?? refutes(question);
  answers.set(question, answer);
  return answer;
}
