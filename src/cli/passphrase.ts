import type { Arguments } from './arguments.js';
import { printable, printNote } from './failure.js';
import { nameOf, withFile } from './input.js';
import { withTerminal } from './terminal.js';
import { textIn } from './text.js';

/** Opens a key, or gives `undefined` for a wrong passphrase. */
type Unlock<T> = (passphrase: string | Uint8Array) => T | undefined;

const TRIES = 3;
const LONGEST_FILE = 4096;
/** Its name stays out of every message: it may be the passphrase itself, given by mistake. */
const FILE = 'the --passphrase-file';
const NO_TERMINAL = 'there is no terminal to ask on. Put it in a file, and give --passphrase-file FILE.';

/** The help for the option of every command that takes a passphrase. */
export const PASSPHRASE_HELP = `  --passphrase-file F the file that holds the passphrase, or - for standard input. Default: ask on the terminal`;

/** What a decoder puts in place of each byte that is not UTF-8, so that different passphrases become the same. */
const REPLACEMENT = '\ufffd';
const NOT_UTF8 = 'the terminal does not send UTF-8, so characters beyond ASCII were lost';
const USE_UTF8 = 'Set it to UTF-8, or put the passphrase in a UTF-8 file and give --passphrase-file FILE.';

const AS_OPENSSL_READS =
  `the key opened with ${FILE} as OpenSSL reads it: its first line as bytes, with any CR or byte-order mark. ` +
  'Typing the passphrase will not open it, so keep that file as it is.';

const linesOf = (text: string): string[] => text.split(/[\r\n]/).filter((line) => line.trim() !== '');

/** The one line of a file. Spaces are part of it, as they are for OpenSSL. */
function passphraseIn(bytes: Uint8Array): string {
  const text = bytes.length <= LONGEST_FILE ? textIn(bytes) : undefined;
  if (text === undefined) throw new Error(`${FILE} is not text of up to 4 KiB. Save the passphrase alone, as UTF-8.`);
  const lines = linesOf(text);
  if (lines.length > 1) throw new Error(`${FILE} has ${lines.length} lines. Keep only the passphrase in it.`);
  return lines[0] ?? '';
}

/**
 * What OpenSSL's `file:` makes of a passphrase file: the bytes before the first LF or NUL, with any byte-order mark.
 * A CR before the LF counts too, except on Windows.
 */
function opensslReadings(bytes: Uint8Array): Uint8Array[] {
  const end = bytes.findIndex((byte) => byte === 0x0a || byte === 0);
  const line = bytes.subarray(0, Math.min(end < 0 ? bytes.length : end, 1023));
  return line.at(-1) === 0x0d ? [line, line.subarray(0, -1)] : [line];
}

/** Tries the passphrase as its writer meant it, and then as OpenSSL would have read the same file. */
function unlockWithFile<T>(bytes: Uint8Array, name: string, unlock: Unlock<T>): T {
  const tried: Buffer[] = [];
  const attempt = (passphrase: string | Uint8Array): T | undefined => {
    const given = Buffer.from(passphrase);
    const isNew = !tried.some((earlier) => earlier.equals(given));
    tried.push(given);
    return isNew ? unlock(given) : undefined;
  };
  try {
    const text = bytes.length <= LONGEST_FILE ? textIn(bytes) : undefined;
    const [line = '', another] = text === undefined ? [] : linesOf(text);
    const meant = text === undefined || another !== undefined ? undefined : (attempt(line) ?? attempt(line.trim()));
    if (meant !== undefined) return meant;
    for (const reading of opensslReadings(bytes)) {
      const key = attempt(reading);
      if (key === undefined) continue;
      if (process.stderr.isTTY) printNote(AS_OPENSSL_READS);
      return key;
    }
    throw new Error(`${name}: the passphrase from --passphrase-file is ${passphraseIn(bytes) ? 'wrong' : 'empty'}.`);
  } finally {
    for (const passphrase of tried) passphrase.fill(0);
  }
}

/** The passphrase for a new key, from `--passphrase-file`, or typed twice. */
export async function newPassphrase({ values }: Arguments): Promise<string> {
  const file = values['passphrase-file'];
  if (file !== undefined) {
    const passphrase = await withFile(file, passphraseIn, FILE);
    if (passphrase.includes(REPLACEMENT)) {
      throw new Error(`${FILE} has U+FFFD, the mark of a lost character. Write it again, as UTF-8.`);
    }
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
    if (first.includes(REPLACEMENT)) throw new Error(`${NOT_UTF8}, and no key was made. ${USE_UTF8}`);
    if ((await ask('The same again: ')) !== first) throw new Error('the passphrases differ, so no key was made.');
    return first;
  });
  if (typed === undefined) throw new Error(`--encrypt needs a passphrase, and ${NO_TERMINAL}`);
  return typed;
}

/** What `unlock` gives for the passphrase of the key in `path`. */
export async function withPassphrase<T>({ values }: Arguments, path: string, unlock: Unlock<T>): Promise<T> {
  const name = nameOf(path);
  const file = values['passphrase-file'];
  if (file !== undefined) return withFile(file, (bytes) => unlockWithFile(bytes, name, unlock), FILE);
  const key = await withTerminal(async (ask) => {
    for (let tried = 0; tried < TRIES; tried++) {
      const typed = await ask(tried === 0 ? `Passphrase for ${printable(name)}: ` : 'Wrong passphrase. Try again: ');
      // Version 0.2.0 made keys on such a terminal, and they must still open.
      const opened = unlock(typed);
      if (typed.includes(REPLACEMENT)) {
        if (opened === undefined) throw new Error(`${name}: ${NOT_UTF8}. ${USE_UTF8}`);
        printNote(`${NOT_UTF8} when this key was made too. Other passphrases open it, so encrypt it again.`);
      }
      if (opened !== undefined) return opened;
    }
    throw new Error(`${name}: the passphrase was wrong ${TRIES} times.`);
  });
  if (key === undefined) throw new Error(`${name}: key needs a passphrase, and ${NO_TERMINAL}`);
  return key;
}
