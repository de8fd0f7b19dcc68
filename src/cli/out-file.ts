/** `--out` for signatures and public keys. A slip there must not cost a private key, or the file that is signed. */
import { accessSync, closeSync, constants, fstatSync, ftruncateSync, openSync, readFileSync } from 'node:fs';
import { type Stats, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { MAX_INPUT_BYTES } from 'secp-kit/formats';
import type { Arguments } from './arguments.js';
import { reasonOf } from './failure.js';
import { STDIN } from './input.js';
import { print } from './output.js';

/** The file that `--out` names, or `undefined` for standard output. */
export function outFile({ values }: Arguments): string | undefined {
  return values.out === '-' ? undefined : values.out;
}

/** What a command writes, and so may write over. */
export interface Replaceable {
  /** Such as "a signature as der". */
  readonly name: string;
  /** Whether a file is that, and holds nothing else. */
  is(bytes: Buffer): boolean;
}

/** Checks now that `path` can be written and that nothing would be lost, and gives the function that writes it. */
export function prepareOutput(
  path: string | undefined,
  inputs: readonly (string | undefined)[],
  replaceable: Replaceable,
): (content: Uint8Array | string) => Promise<void> | void {
  if (path === undefined) return print;
  const checking = (step: () => void): void => {
    try {
      const present = statSync(path, { throwIfNoEntry: false });
      if (present?.isDirectory()) throw new Error('it is a directory');
      if (present?.isFile()) checkReplaceable(path, present, inputs, replaceable);
      accessSync(present ? path : dirname(path), constants.W_OK);
      step();
    } catch (error) {
      throw new Error(`cannot write ${path}: ${reasonOf(error)}.`, { cause: error });
    }
  };
  checking(() => undefined);
  return (content) => checking(() => writeWhole(path, content));
}

/** `--out` would refuse to replace half a signature on the next try, so a failed write leaves the file empty. */
function writeWhole(path: string, content: Uint8Array | string): void {
  const file = openSync(path, 'w');
  try {
    writeFileSync(file, content);
  } catch (error) {
    if (fstatSync(file).isFile()) ftruncateSync(file);
    throw error;
  } finally {
    closeSync(file);
  }
}

function checkReplaceable(
  path: string,
  file: Stats,
  inputs: readonly (string | undefined)[],
  replaceable: Replaceable,
): void {
  for (const input of inputs) {
    const other = input === undefined || input === STDIN ? undefined : statSync(input, { throwIfNoEntry: false });
    if (other?.dev === file.dev && other.ino === file.ino) throw new Error('it is also an input. Choose another --out');
  }
  if (file.size === 0 || (file.size <= MAX_INPUT_BYTES && replaceable.is(readFileSync(path)))) return;
  throw new Error(`it exists, and --out replaces only ${replaceable.name}. Remove it, or choose another name`);
}
