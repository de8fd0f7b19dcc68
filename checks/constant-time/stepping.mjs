/** Single-steps a built addon with step.c, for the code that valgrind cannot run: AVX-512 and the SHA extensions. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, run, scratchFolder, source } from './tools.mjs';

/** In the order of `gregset_t`. */
const REGISTERS = 'r8 r9 r10 r11 r12 r13 r14 r15 rdi rsi rbp rbx rdx rax rcx rsp'.split(' ');
const SYMBOLS = ['secret_ifma_ecdh_many', 'SECRET_WIDE64_ADX_PATH', 'sha256_compress', 'sha256_compress_x86'];

/**
 * A bit for each register that must not depend on a secret when this instruction runs.
 *
 * @param {string} instruction As objdump prints it.
 */
function watchedRegisters(instruction) {
  if (/\b(lea|nop)/.test(instruction)) return 0;
  const divided = /^i?div/.test(instruction) ? `${instruction} %rax %rdx`.replaceAll('%e', '%r') : '';
  const counted = instruction.startsWith('rep') ? '%rcx' : '';
  const addresses = instruction.match(/\(.*?\)/g) ?? [];
  const watched = [divided, counted, ...addresses].join();
  assert.doesNotMatch(watched, /%[xyz]mm/, 'A gather or a scatter has addresses that this check cannot follow.');
  return REGISTERS.reduce((bits, name, index) => (watched.includes(`%${name}`) ? bits | (1 << index) : bits), 0);
}

/** @param {string} library */
async function writeOperands(library) {
  const { stdout } = await run('objdump', ['--disassemble', '--no-show-raw-insn', library]);
  const lines = [...stdout.matchAll(/^ *([\da-f]+):\t(.*)$/gm)];
  const operands = new Uint16Array(parseInt(lines.at(-1)?.[1] ?? '', 16) + 1);
  for (const [, offset = '', instruction = ''] of lines) operands[parseInt(offset, 16)] = watchedRegisters(instruction);
  const file = join(scratchFolder(), 'operands');
  writeFileSync(file, operands);
  return file;
}

/**
 * For each secret, a line for each call with its count of steps and the hash of its trace.
 *
 * @param {string} library
 * @param {readonly string[]} secrets In hex.
 */
export async function tracesOf(library, secrets) {
  const { stdout: table } = await run('objdump', ['--syms', library]);
  const offsets = SYMBOLS.flatMap((name) => {
    const offset = new RegExp(`^([\\da-f]+) .* ${name}$`, 'm').exec(table)?.[1];
    return offset ? [`-DAT_${name}=0x${offset}`] : [];
  });
  // Node-API is never called, but the loader wants an address for each of its functions.
  const host = (table.match(/\bnapi_\w+$/gm) ?? []).map((name) => `-Wl,--defsym=${name}=_start`);
  const stepper = await build('gcc', [{ file: source('step.c') }], offsets, ['-ldl', '-rdynamic', ...host]);
  const { stdout } = await run(stepper, [library, await writeOperands(library), ...secrets]);
  const lines = stdout.trim().split('\n');
  const calls = lines.length / secrets.length;
  return secrets.map((_, index) => lines.slice(index * calls, (index + 1) * calls));
}
