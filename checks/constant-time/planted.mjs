/** Builds of the secret layer that leak each window of a scalar, at the point where it picks from a table. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compileSecretWasm } from '../../packages/kernel/scripts/compile-wasm.mjs';
import { PACKAGE } from '../../packages/kernel/scripts/toolchain.mjs';
import { plant, withFault } from '../../packages/kernel/test/support/planting.mjs';

/** @typedef {'branch' | 'index' | 'select'} Leak */

const HEADER = join(import.meta.dirname, 'planted.h');

/** @param {readonly Leak[]} leaks */
const faultOf = (leaks) => ({
  file: 'secret/table.h',
  within: 'pick_multiple',
  code: leaks.map((leak) => `planted_${leak}(words_bits(number->w, WORDS, window * width, width));`).join('\n'),
});

/**
 * The flags that plant the leaks in a native unit.
 *
 * @param {string} folder For the faulty source.
 * @param {readonly Leak[]} leaks
 */
export const plantedFlags = (folder, leaks) => [...plant(folder, [faultOf(leaks)]), '-include', HEADER];

/**
 * The path of a WebAssembly module with the leaks.
 *
 * @param {readonly Leak[]} leaks
 */
export function plantedWasm(leaks) {
  const fault = faultOf(leaks);
  const text = readFileSync(HEADER, 'utf8') + withFault(readFileSync(join(PACKAGE, 'c', fault.file), 'utf8'), fault);
  return compileSecretWasm({
    name: `planted-${leaks.join('-')}.wasm`,
    edit: (tree) => Object.assign(tree.secret ?? {}, { [basename(fault.file)]: text }),
  });
}
