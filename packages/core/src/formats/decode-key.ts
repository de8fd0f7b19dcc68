import type { Secp256k1 } from '../api/secp256k1.js';
import { equalBytes } from '../base/bytes.js';
import { attempt, refuse, valueOf } from '../base/refusal.js';
import { type Keep, withSecrets } from '../base/wiping.js';
import { refuseType } from '../guards/describe.js';
import { readChoice, readOptions } from '../guards/options.js';
import { checkSecp } from '../input/handle.js';
import type { PubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import { checkFormat } from './arguments.js';
import { readKey } from './detect.js';
import { classOf, evenPoint, isHybridPoint, isSec1Point, uncompressedPoint } from './material.js';
import type { KeyClass, KeyKind, KeyMaterial } from './material.js';
import { PRIV_KEY_INPUT_FORMATS, PUB_KEY_INPUT_FORMATS } from './named-format.js';
import type { PrivKeyInputFormat, PubKeyInputFormat } from './named-format.js';
import { type FormatResult, refuseWithRemedy } from './refusals.js';
import type { SealedKey } from './sealed.js';
import { lineBreakAtEnd } from './text.js';

/** Text, a file's bytes, or an object: a JWK, a keystore, or a wallet's or a cloud's answer with a key in it. */
export type KeyInput =
  | string
  | Uint8Array
  | { readonly kty?: string | undefined }
  | { readonly PublicKey?: Uint8Array | undefined }
  | Readonly<Record<string, unknown>>;

/** How to read a key. */
export interface KeyOptions<Format extends string = PrivKeyInputFormat | PubKeyInputFormat> {
  /** The one format to read. Without it, the format is detected. */
  readonly format?: Format | undefined;
  /** The variable to read, in a .env file. */
  readonly name?: string | undefined;
}

/**
 * Reads a private key, and detects its format unless one is named. Text with two readings is refused. A public half
 * stored with the key must match it. A bare 32 bytes are taken as the scalar, since nothing tells them from an x-only
 * public key.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { decodePrivKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const file = `CHAIN_ID=1\nDEPLOYER_KEY=0x${'01'.repeat(32)}\n`;
 * const privKey = decodePrivKey(secp, file, { name: 'DEPLOYER_KEY' }).unwrap();
 * console.log(secp.ecPubKeyCreate(privKey).toHex().slice(0, 10)); // → 031b84c556
 * ```
 */
export function decodePrivKey(
  secp: Secp256k1,
  input: KeyInput,
  options?: KeyOptions<PrivKeyInputFormat>,
): FormatResult<PrivKey> {
  return attempt(() =>
    withSecrets((keep) => {
      checkSecp(secp);
      const key = findKey(input, 'private', options, PRIV_KEY_INPUT_FORMATS, keep);
      if (key.kind === 'private') return checkedPrivKey(secp, key.scalar, key.points);
      if (key.kind === 'encrypted') refuseEncrypted(key.sealed.kind, 'Open it with decryptPrivKey');
      if (key.kind === 'bare' && !isSec1Point(key.bytes)) {
        return key.bytes.length === 32 ? checkedPrivKey(secp, key.bytes, []) : refuseLength(key.bytes, 'private');
      }
      return refuse(
        'invalid-private-key',
        'key is a public key, but a private key is needed. Give the private one of the pair.',
      );
    }),
  );
}

/**
 * Reads a public key, and detects its format unless one is named. An x-only key or an npub gives the point with an even
 * y. A private key is refused, unless it is a bare 32 bytes, which nothing tells from an x-only key.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { decodePubKey, encodePubKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const { pubKey } = secp.ecKeyPairCreate();
 * const pem = encodePubKey(secp, pubKey, 'spki-pem');
 * console.log(decodePubKey(secp, pem).unwrap().equals(pubKey)); // → true
 * ```
 */
export function decodePubKey(
  secp: Secp256k1,
  input: KeyInput,
  options?: KeyOptions<PubKeyInputFormat>,
): FormatResult<PubKey> {
  return attempt(() =>
    withSecrets((keep) => {
      checkSecp(secp);
      const key = findKey(input, 'public', options, PUB_KEY_INPUT_FORMATS, keep);
      if (key.kind === 'private') {
        refuseWithRemedy(
          'invalid-public-key',
          'derive',
          'key is a private key, but a public key is needed.',
          DERIVE_IT,
        );
      }
      if (key.kind === 'encrypted') refuseEncrypted(key.sealed.kind, 'For its public key, open it with decryptPrivKey');
      if (key.kind === 'public') return checkedPubKey(secp, key.point);
      if (key.kind === 'x-only') return checkedPubKey(secp, keep(evenPoint(key.x)));
      const { bytes } = key;
      if (bytes.length === 32) return checkedPubKey(secp, keep(evenPoint(bytes)), true);
      if (bytes.length === 64) return checkedPubKey(secp, keep(uncompressedPoint(bytes)));
      return bytes.length === 33 || bytes.length === 65 ? checkedPubKey(secp, bytes) : refuseLength(bytes, 'public');
    }),
  );
}

/**
 * Says what `decodePrivKey` or `decodePubKey` would find in `input`, whichever `wanted` names, without checking its
 * numbers. Where there is only a key of the other kind, it gives that one's class.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { classifyKey, encodePrivKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const file = encodePrivKey(secp, secp.ecPrivKeyCreate(), 'wif');
 * console.log(classifyKey(file, 'private').unwrap()); // → private
 * ```
 */
export function classifyKey(input: KeyInput, wanted: KeyKind, options?: KeyOptions): FormatResult<KeyClass> {
  return attempt(() =>
    withSecrets((keep) => {
      const kind = readChoice(wanted, 'wanted', ['private', 'public']) ?? refuseType('wanted', 'a string', wanted);
      const formats = [...new Set([...PRIV_KEY_INPUT_FORMATS, ...PUB_KEY_INPUT_FORMATS])];
      const key = findKey(input, kind, options, formats, keep);
      return key.kind === 'bare' ? (classOf(key) ?? refuseLength(key.bytes, kind)) : key.kind;
    }),
  );
}

/** Checks the options, and reads the input. Without `formats`, there is no `format` option. */
export function findKey(
  input: unknown,
  wanted: KeyKind,
  options: unknown,
  formats: readonly string[] | undefined,
  keep: Keep,
): KeyMaterial {
  const { format, name } = readOptions(options, formats ? ['format', 'name'] : ['name']);
  if (formats && format !== undefined) checkFormat(format as string, formats);
  if (name !== undefined && typeof name !== 'string') refuseType('name', 'a string', name);
  return readKey(input, { wanted, format: format as string | undefined, name, keep });
}

const DERIVE_IT = 'Derive its public key with ecPubKeyCreate or `secp-kit pubkey`.';

function refuseEncrypted(kind: SealedKey['kind'], advice: string): never {
  const refuseAs = (problem: string, end = '.'): never =>
    refuseWithRemedy('unsupported-format', 'decrypt', problem, advice + end);
  if (kind === 'der') return refuseAs('key is encrypted.', ', or with openssl pkey -in FILE');
  return refuseAs(kind === 'keystore' ? 'key is an encrypted Ethereum keystore.' : 'key is an encrypted key (NIP-49).');
}

function refuseLength(bytes: Uint8Array, wanted: KeyKind): never {
  const expected =
    wanted === 'private'
      ? 'A private key is 32 bytes (64 hex digits), or 97 as x963.'
      : 'A public key is 33 or 65 bytes, 64 as x and y, or 32 as x alone.';
  const size = `${bytes.length} bytes (${2 * bytes.length} hex digits)`;
  return refuse('invalid-length', `key is ${size}. ${expected} ${lengthHint(bytes)}`);
}

function lengthHint(bytes: Uint8Array): string {
  if (bytes.length === 64) return 'This may be a public key, an Ed25519 key pair, or two keys.';
  if ([32, 33, 64, 65, 97].includes(bytes.length - lineBreakAtEnd(bytes)) && lineBreakAtEnd(bytes) > 0) {
    return 'It ends in a line break, which may have been added when it was saved.';
  }
  if (bytes.length === 33 && bytes[0] === 0) {
    return "If its first byte is the sign byte that Java's BigInteger adds, take that off. Sui's Ed25519 keys look the same.";
  }
  if (bytes.length === 33 && bytes[0] === 0xed) return "This may be one of XRPL's Ed25519 keys.";
  return bytes.length < 32 ? 'Check that it was copied whole, with any leading zeros.' : 'Check where it came from.';
}

function checkedPubKey(secp: Secp256k1, point: Uint8Array, mayBePrivate = false): PubKey {
  const code = 'invalid-public-key';
  if (isHybridPoint(point)) {
    refuse(
      code,
      'key is a point in the hybrid form (06 or 07), which is refused. Start it with 04 instead, or convert its file: ' +
        'openssl ec -pubin -in FILE -conv_form uncompressed',
    );
  }
  const hint = 'It is damaged, or for another curve.';
  if (point.length !== 33 && point.length !== 65) {
    refuse(code, `key holds a point of ${point.length} bytes, not 33 or 65. ${hint}`);
  }
  const parsed = attempt(() => valueOf(secp.ecPubKeyParse(point), 'key'));
  if (parsed.ok || parsed.error.code !== code) return parsed.unwrap();
  const problem = parsed.error.message;
  if (mayBePrivate) refuseWithRemedy(code, 'derive', problem, `If it is a private key: ${DERIVE_IT}`);
  return refuse(code, `${problem} ${hint}`);
}

/** The private key, if every public half stored with it is its own. */
export function checkedPrivKey(secp: Secp256k1, scalar: Uint8Array, points: readonly Uint8Array[]): PrivKey {
  const privKey = secp.ecPrivKeyParse(scalar).unwrap();
  const matches = (point: Uint8Array): boolean => {
    const own = secp.ecPubKeyCreate(privKey);
    if (point.length === 32) return equalBytes(point, own.xOnly().toBytes());
    if (isHybridPoint(point)) return equalBytes(point.subarray(1), own.toBytes('raw'));
    return equalBytes(point, own.toBytes(point.length === 33 ? 'compressed' : 'uncompressed'));
  };
  try {
    if (points.every(matches)) return privKey;
    refuse(
      'invalid-private-key',
      'key holds a public half that does not match its private half. It is damaged, or for another curve: export it again.',
    );
  } catch (refusal) {
    privKey.destroy();
    throw refusal;
  }
}
