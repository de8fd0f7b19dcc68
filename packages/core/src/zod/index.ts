import * as z from 'zod';
import type { Secp256k1 } from '../api/secp256k1.js';
import { type Kind } from '../base/opaque.js';
import { attempt, refuseArgument, runOrThrow } from '../base/refusal.js';
import { ok, type Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import { checkSize } from '../formats/arguments.js';
import { encodePrivKey } from '../formats/encode-key.js';
import { encodeText, readHex } from '../formats/encodings.js';
import { readSignature } from '../formats/signature-layouts.js';
import { encodeSignature } from '../formats/signatures.js';
import { ANY_BYTES, BYTES_32, readBytes } from '../guards/bytes.js';
import { describeType } from '../guards/describe.js';
import { isBytes } from '../guards/typed-array.js';
import { checkSecp } from '../input/handle.js';
import { isKind } from '../values/kinds.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import type { EcdsaSignature, RecoverableSignature, SchnorrSignature } from '../values/signatures.js';

/**
 * Parses hex (either case, `0x` optional) or bytes into a `T`; `z.encode` turns a `T` into lower-case hex. A refusal is
 * a `custom` issue with our message, and our error code in `params.code`.
 */
export type Schema<T> = z.ZodType<T, string | Uint8Array>;

/** Each schema takes one layout, so that a request cannot pass one kind of value off as another. */
export interface Schemas {
  /** 32 bytes. Encoding exposes the secret. */
  readonly privKey: Schema<PrivKey>;
  /** SEC1 in 33 or 65 bytes. It encodes as 33. */
  readonly pubKey: Schema<PubKey>;
  /** 32 bytes. */
  readonly xOnlyPubKey: Schema<XOnlyPubKey>;
  /** The 64 bytes r‖s. */
  readonly ecdsaSignature: Schema<EcdsaSignature>;
  /** Strict DER. */
  readonly ecdsaSignatureDer: Schema<EcdsaSignature>;
  /** Ethereum's 65 bytes r‖s‖v, with a v of 0, 1, 27 or 28. It encodes with 27 or 28. */
  readonly recoverableSignature: Schema<RecoverableSignature>;
  /** 64 bytes. */
  readonly schnorrSignature: Schema<SchnorrSignature>;
  /** 32 bytes. */
  readonly digest: Schema<Uint8Array>;
}

/**
 * Zod schemas for keys, signatures and digests, whose values `secp` parses. They need zod 4.1 or later.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { schemas } from 'secp-kit/zod';
 * import * as z from 'zod';
 *
 * const secp = Secp256k1.get();
 * const request = z.object({ pubKey: schemas(secp).pubKey });
 * console.log(request.parse({ pubKey: Secp256k1.G.toHex() }).pubKey.equals(Secp256k1.G)); // → true
 * ```
 */
export function schemas(secp: Secp256k1): Schemas {
  runOrThrow(() => checkSecp(secp));
  const signature = <T extends EcdsaSignature | RecoverableSignature | SchnorrSignature>(
    kind: Kind,
    layout: 'compact' | 'der' | 'rsv' | 'schnorr',
  ): Schema<T> =>
    codec<T>(
      'signature',
      valueOf(kind),
      (bytes) => readSignature(secp, layout === 'rsv' ? withoutChainId(bytes) : bytes, layout) as Result<T>,
      (value) => encodeSignature(secp, value, `${layout}-hex`),
    );
  const toHex = (key: PubKey | XOnlyPubKey): string => key.toHex();
  const readDigest = (bytes: Uint8Array): Uint8Array => readBytes(bytes, 'digest', BYTES_32);

  return {
    privKey: codec(
      'privKey',
      valueOf('PrivKey'),
      (bytes) => secp.ecPrivKeyParse(bytes),
      (key) => encodePrivKey(secp, key, 'hex'),
    ),
    pubKey: codec<PubKey>('pubKey', valueOf('PubKey'), (bytes) => secp.ecPubKeyParse(bytes), toHex),
    xOnlyPubKey: codec<XOnlyPubKey>(
      'xOnlyPubKey',
      valueOf('XOnlyPubKey'),
      (bytes) => secp.xOnlyPubKeyParse(bytes),
      toHex,
    ),
    ecdsaSignature: signature('EcdsaSignature', 'compact'),
    ecdsaSignatureDer: signature('EcdsaSignature', 'der'),
    recoverableSignature: signature('RecoverableSignature', 'rsv'),
    schnorrSignature: signature('SchnorrSignature', 'schnorr'),
    digest: codec(
      'digest',
      typed(isBytes, 'digest must be a Uint8Array'),
      (bytes) => ok(readDigest(bytes)),
      (digest) => encodeText(readDigest(digest), 'hex'),
    ),
  };
}

/** A chain id would give one signature countless spellings in a request. */
function withoutChainId(bytes: Uint8Array): Uint8Array {
  const v = bytes[64] ?? 0;
  if (bytes.length > 65) refuseArgument('invalid-length', 'signature', `must be 65 bytes as rsv, got ${bytes.length}.`);
  if ([0, 1, 27, 28].includes(v)) return bytes;
  return refuseArgument('invalid-signature', 'signature', `must end in a v of 0, 1, 27 or 28, got ${v}.`);
}

function codec<T>(
  name: string,
  output: z.ZodType<T, T>,
  parse: (bytes: Uint8Array) => Result<T>,
  write: (value: T) => string,
): Schema<T> {
  const isWire = (value: unknown): boolean => typeof value === 'string' || isBytes(value);
  return z.codec(typed<string | Uint8Array>(isWire, `${name} must be hex or a Uint8Array`), output, {
    decode: (input, payload) => reporting(payload, () => wiping(wireBytes(input, name), parse).unwrap()),
    encode: (value, payload) => reporting(payload, () => write(value)),
  });
}

function valueOf<T>(kind: Kind): z.ZodType<T, T> {
  return typed((value) => isKind(value, kind), `The value must be of the type ${kind}`);
}

function typed<T>(test: (value: unknown) => boolean, expectation: string): z.ZodType<T, T> {
  return z.custom<T>(test, {
    error: ({ input }) => `${expectation}, got ${describeType(input)}.`,
    params: { code: 'invalid-argument' },
  });
}

function wireBytes(input: string | Uint8Array, name: string): Uint8Array {
  checkSize(name, input);
  return typeof input === 'string'
    ? readHex(name, input.trim().replace(/^0x/i, ''))
    : readBytes(input, name, ANY_BYTES);
}

function reporting<T>(payload: z.core.ParsePayload, operation: () => T): T {
  const result = attempt(operation);
  if (result.ok) return result.value;
  // The input stays out of the issue even with `reportInput`, since it may be a secret.
  payload.issues.push({
    code: 'custom',
    input: undefined,
    message: result.error.message,
    params: { code: result.error.code },
  });
  return z.NEVER;
}
