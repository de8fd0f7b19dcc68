/** Reads the key that a command was given, and words the library's advice as options of the command. */
import type { PrivKey, PubKey, Secp256k1 } from 'secp-kit';
import {
  classifyKey,
  decodePrivKey,
  decodePubKey,
  decryptPrivKey,
  type FormatError,
  type FormatResult,
  PRIV_KEY_INPUT_FORMATS,
  type PrivKeyInputFormat,
  PUB_KEY_INPUT_FORMATS,
  type PubKeyInputFormat,
} from 'secp-kit/formats';
import { type Arguments, choiceOf } from './arguments.js';
import { printNote } from './failure.js';
import { nameOf, withFile } from './input.js';
import { heedInterrupt } from './interrupt.js';
import { withPassphrase } from './passphrase.js';

/** The options of every command that reads a key. */
export const KEY_OPTIONS = ['key', 'key-name', 'key-format'];

/** The help for those after `--key`. */
export const KEY_HELP = `  --key-name NAME     the variable to take, where KEYFILE is a .env file with several keys
  --key-format F      the key's format, such as base58, where it cannot be detected`;

/** A public key, and what its file left open. */
export interface PublicKey {
  readonly pubKey: PubKey;
  /** `x-only` has no parity, and was taken as even. So was `bare`, whose 32 bytes may even be a private key. */
  readonly form: 'whole' | 'x-only' | 'bare';
}

interface Source {
  readonly secp: Secp256k1;
  readonly args: Arguments;
  readonly path: string;
  readonly bytes: Uint8Array;
}

const nameIn = ({ values }: Arguments): string | undefined => values['key-name'];

function wordsFor({ message, remedy }: FormatError): string {
  if (!remedy) return message;
  const { kind, problem, choices } = remedy;
  switch (kind) {
    case 'format':
      return `${problem} Say what it is with ${choices.map((choice) => `--key-format ${choice}`).join(' or ')}.`;
    case 'name':
      return `${problem} ${choices.length > 0 ? 'Pick one with --key-name NAME.' : '--key-name is for a .env file.'}`;
    case 'derive':
    case 'decrypt':
      return `${problem} In place of a private key, give what secp-kit pubkey prints for it.`;
    default:
      return problem;
  }
}

function valueOf<T>(path: string, result: FormatResult<T>): T {
  if (result.ok) return result.value;
  throw new Error(`${nameOf(path)}: ${wordsFor(result.error)}`);
}

async function privateKeyIn({ secp, args, path, bytes }: Source, format?: PrivKeyInputFormat): Promise<PrivKey> {
  const name = nameIn(args);
  if (classifyKey(bytes, 'private', { format, name }).unwrapOr(undefined) !== 'encrypted') {
    return valueOf(path, decodePrivKey(secp, bytes, { format, name }));
  }
  const privKey = await withPassphrase(args, path, (passphrase) => {
    const opened = decryptPrivKey(secp, bytes, passphrase, { name });
    return !opened.ok && opened.error.remedy?.kind === 'passphrase' ? undefined : valueOf(path, opened);
  });
  await heedInterrupt();
  return privKey;
}

function publicKeyIn({ secp, args, path, bytes }: Source, format?: PubKeyInputFormat): PublicKey {
  const options = { format, name: nameIn(args) };
  const pubKey = valueOf(path, decodePubKey(secp, bytes, options));
  const kind = valueOf(path, classifyKey(bytes, 'public', options));
  return { pubKey, form: kind === 'x-only' || kind === 'bare' ? kind : 'whole' };
}

/** The private key in a file. An encrypted one needs its passphrase. */
export function readPrivateKey(secp: Secp256k1, args: Arguments, path: string): Promise<PrivKey> {
  const format = choiceOf(args, 'key-format', PRIV_KEY_INPUT_FORMATS);
  return withFile(path, (bytes) => privateKeyIn({ secp, args, path, bytes }, format));
}

/** The public key in a file. A private one is refused. */
export function readPublicKey(secp: Secp256k1, args: Arguments, path: string): Promise<PublicKey> {
  const format = choiceOf(args, 'key-format', PUB_KEY_INPUT_FORMATS, { pem: 'spki-pem', der: 'spki-der' });
  return withFile(path, (bytes) => publicKeyIn({ secp, args, path, bytes }, format));
}

const TAKEN_AS_PRIVATE = 'a bare 32 bytes are taken as a private key. For a public one, add --key-format x-only-hex.';

/** The public key of whichever key a file holds. A bare 32 bytes are a private key, unless `--key-format` says not. */
export function readEitherKey(secp: Secp256k1, args: Arguments, path: string): Promise<PublicKey> {
  const format = choiceOf(args, 'key-format', [...PRIV_KEY_INPUT_FORMATS, ...PUB_KEY_INPUT_FORMATS]);
  return withFile(path, async (bytes) => {
    const source = { secp, args, path, bytes };
    const kind = valueOf(path, classifyKey(bytes, 'private', { format, name: nameIn(args) }));
    if (kind === 'public' || kind === 'x-only') return publicKeyIn(source, format as PubKeyInputFormat | undefined);
    if (kind === 'bare' && !format && process.stderr.isTTY) printNote(TAKEN_AS_PRIVATE);
    const privKey = await privateKeyIn(source, format as PrivKeyInputFormat | undefined);
    const pubKey = secp.ecPubKeyCreate(privKey);
    privKey.destroy();
    return { pubKey, form: 'whole' };
  });
}
