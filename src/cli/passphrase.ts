import type { Arguments } from './arguments.js';
import { printable } from './failure.js';
import { nameOf, withFile } from './input.js';
import { withTerminal } from './terminal.js';
import { textIn } from './text.js';

const TRIES = 3;
/** Its name stays out of every message: it may be the passphrase itself, given by mistake. */
const FILE = 'the --passphrase-file';
const NO_TERMINAL = 'there is no terminal to ask on. Put it in a file, and give --passphrase-file FILE.';

/** The help for the option of every command that takes a passphrase. */
export const PASSPHRASE_HELP = `  --passphrase-file F the file that holds the passphrase, or - for standard input. Default: ask on the terminal`;

/** The one line of a file. Spaces are part of it, as they are for OpenSSL. */
function readPassphrase(path: string): Promise<string> {
  return withFile(
    path,
    (bytes) => {
      const text = bytes.length <= 4096 ? textIn(bytes) : undefined;
      if (text === undefined)
        throw new Error(`${FILE} is not text of up to 4 KiB. Save the passphrase alone, as UTF-8.`);
      const lines = text.split(/[\r\n]/).filter((line) => line.trim() !== '');
      if (lines.length > 1) throw new Error(`${FILE} has ${lines.length} lines. Keep only the passphrase in it.`);
      return lines[0] ?? '';
    },
    FILE,
  );
}

/** The passphrase for a new key, from `--passphrase-file`, or typed twice. */
export async function newPassphrase({ values }: Arguments): Promise<string> {
  const file = values['passphrase-file'];
  if (file !== undefined) {
    const passphrase = await readPassphrase(file);
    if (passphrase === '') throw new Error(`${FILE} is empty. Put a passphrase in it.`);
    // `echo secret > file` in cmd.exe writes one. Nobody would know to type it, and the key would be lost.
    if (passphrase !== passphrase.trim()) {
      throw new Error(`${FILE} has a space before or after the passphrase. Remove it.`);
    }
    return passphrase;
  }
  const typed = await withTerminal(async (ask) => {
    const first = await ask('Passphrase for the new key: ');
    if (first === '') throw new Error('the passphrase is empty, so no key was made. Type one, or leave out --encrypt.');
    if ((await ask('The same again: ')) !== first) throw new Error('the passphrases differ, so no key was made.');
    return first;
  });
  if (typed === undefined) throw new Error(`--encrypt needs a passphrase, and ${NO_TERMINAL}`);
  return typed;
}

/** What `unlock` gives for the passphrase of the key in `path`. It gives `undefined` for a wrong one. */
export async function withPassphrase<T>(
  { values }: Arguments,
  path: string,
  unlock: (passphrase: string) => T | undefined,
): Promise<T> {
  const name = nameOf(path);
  const file = values['passphrase-file'];
  if (file !== undefined) {
    const passphrase = await readPassphrase(file);
    const key = unlock(passphrase) ?? (passphrase === passphrase.trim() ? undefined : unlock(passphrase.trim()));
    if (key !== undefined) return key;
    throw new Error(`${name}: the passphrase from --passphrase-file is ${passphrase ? 'wrong' : 'empty'}.`);
  }
  const key = await withTerminal(async (ask) => {
    for (let tried = 0; tried < TRIES; tried++) {
      const opened = unlock(
        await ask(tried === 0 ? `Passphrase for ${printable(name)}: ` : 'Wrong passphrase. Try again: '),
      );
      if (opened !== undefined) return opened;
    }
    throw new Error(`${name}: the passphrase was wrong ${TRIES} times.`);
  });
  if (key === undefined) throw new Error(`${name}: key needs a passphrase, and ${NO_TERMINAL}`);
  return key;
}
