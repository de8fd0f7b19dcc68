// Plants faults in copies of the C, to show that a test or a check can catch them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE } from '../../scripts/toolchain.mjs';

/**
 * @typedef {object} Fault
 * @property {string} file A header within c/.
 * @property {string} within The function that runs the code.
 * @property {string} code Statements.
 * @property {boolean} [atEnd] Whether they run last rather than first.
 */

/**
 * The text of a file, with the fault in it. Throws if the function is not there.
 *
 * @param {string} text
 * @param {Fault} fault
 */
export function withFault(text, { file, within, code, atEnd }) {
  const found = new RegExp(`^(\\w[^\\n(]*\\b${within}\\([^;{]*\\{\\n)(.*?)^\\}`, 'ms').exec(text);
  if (!found) throw new Error(`${file} defines no ${within}. Plant the fault in what took its place.`);
  const at = found.index + (atEnd ? found[0].length - 1 : (found[1] ?? '').length);
  return `${text.slice(0, at)}${code}\n${text.slice(at)}`;
}

/**
 * Writes faulty copies of headers into `folder`.
 *
 * @param {string} folder
 * @param {readonly Fault[]} faults
 * @returns {string[]} The flags that make a compiler take the copies.
 */
export function plant(folder, faults) {
  for (const fault of faults) {
    const copy = join(folder, fault.file);
    const text = readFileSync(existsSync(copy) ? copy : join(PACKAGE, 'c', fault.file), 'utf8');
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, withFault(text, fault));
  }
  return ['-iquote', folder];
}
