import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { reasonOf } from './failure.js';

/** What an encoder gives: bytes, text, or an object such as a JWK. */
export type Encoded = Uint8Array | string | object;

function writeFailure(error: unknown): Error {
  return new Error(`cannot write to standard output: ${reasonOf(error)}.`);
}

/** Resolves once standard output has taken all of `content`. */
export async function print(content: Uint8Array | string): Promise<void> {
  try {
    // For a file, process.stdout writes once and takes a short write for success. writeFileSync goes on, or throws.
    if (process.stdout instanceof Socket) await writeToStream(content);
    else writeFileSync(1, content);
  } catch (error) {
    throw writeFailure(error);
  }
}

function writeToStream(content: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(content, (error) => (error ? reject(error) : resolve()));
  });
}

/** Runs `work`, which writes to standard output without waiting, and fails as `print` does if that was lost. */
export async function watchingOutput<T>(work: () => Promise<T>): Promise<T> {
  const errors: unknown[] = [];
  process.stdout.on('error', (error) => errors.push(error));
  const result = await work();
  await print('');
  await setImmediate();
  if (errors.length > 0) throw writeFailure(errors[0]);
  return result;
}

/** One line of JSON, with bytes as hex. */
export function jsonLine(value: object): string {
  const hexed = (_name: string, member: unknown): unknown =>
    member instanceof Uint8Array ? Buffer.from(member).toString('hex') : member;
  return `${JSON.stringify(value, hexed)}\n`;
}

/** `encoded` as a file's content: bytes as they are, and text with a final newline. */
export function fileContent(encoded: Encoded): Uint8Array | string {
  if (encoded instanceof Uint8Array) return encoded;
  return typeof encoded === 'string' ? `${encoded.trimEnd()}\n` : jsonLine(encoded);
}

/** Refuses, before any work is done, a binary format that would garble a terminal and be lost there. */
export function checkPrintable(format: string, textFormat: string): void {
  if (!process.stdout.isTTY || /(?:hex|base64|url|pem|jwk|wif|nsec|npub|key|parts)$/.test(format)) return;
  throw new Error(`${format} is binary, and the output is a terminal. Use --out FILE, or --format ${textFormat}.`);
}
