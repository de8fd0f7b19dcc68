import { getSystemErrorMap } from 'node:util';

/** The command's exit statuses. */
export const Exit = { success: 0, invalid: 1, badInput: 2 } as const;

/** What went wrong, in the system's words where it was a system call: "no such file or directory". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

/** `text` without what would break a line or drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

const KEY_LIKE = /[0-9a-z]{43}|PRIVATE KEY|"d"|^[\w+/-]{43,}=$|^[\w-]{43}$|^M[\w+/]{63,}=*$/i;

/** `message` as one line for standard error, without any argument that may be a private key given by mistake. */
export function errorLine(message: string, argv: readonly string[]): string {
  const values = argv.map((argument) => argument.replace(/^--[a-z-]+=/, ''));
  const secrets = values.filter((value) => KEY_LIKE.test(value) && message.includes(value));
  const hidden = secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), message);
  const advice = secrets.length > 0 ? ' That looks like a key: give keys in a file or on standard input.' : '';
  return `secp-kit: ${printable(hidden)}${advice}\n`;
}

/** Tells the user of an assumption that the command made, in words of our own. */
export function printNote(note: string): void {
  process.stderr.write(`secp-kit: note: ${note}\n`);
}
