import { createHash } from 'node:crypto';
import * as tiny from 'tiny-secp256k1';

/** One key with its inputs and the right answers, as wire bytes. Buffers, since bcrypto takes nothing else. */
export interface Sample {
  readonly secret: Buffer;
  readonly pubKey: Buffer;
  readonly xOnly: Buffer;
  readonly digest: Buffer;
  /** A digest that neither signature is valid for. */
  readonly wrongDigest: Buffer;
  readonly signature: Buffer;
  readonly recoveryId: 0 | 1 | 2 | 3;
  /** The recovery id, r and s, as noble and ox take them. */
  readonly recoverable: Buffer;
  readonly schnorr: Buffer;
  /** The other party's key, and the compressed point that ECDH with it gives. */
  readonly peerKey: Buffer;
  readonly sharedPoint: Buffer;
  readonly tweak: Buffer;
  readonly tweaked: Buffer;
  readonly parity: 0 | 1;
}

/** As many as a kernel takes at once, since it would gain from seeing a key twice. */
const SAMPLE_COUNT = 8192;

export function sha256(data: string | Uint8Array): Buffer {
  return createHash('sha256').update(data).digest();
}

function required<T>(value: T | null): T {
  if (value === null) throw new Error('A sample came to infinity.');
  return value;
}

function makeSample(index: number): Sample {
  const [secret, digest, tweak] = [sha256(`key ${index}`), sha256(`digest ${index}`), sha256(`tweak ${index}`)];
  const pubKey = Buffer.from(required(tiny.pointFromScalar(secret)));
  const peerKey = Buffer.from(required(tiny.pointFromScalar(tweak)));
  const xOnly = pubKey.subarray(1);
  const { signature, recoveryId } = tiny.signRecoverable(digest, secret);
  const { xOnlyPubkey, parity } = required(tiny.xOnlyPointAddTweak(xOnly, tweak));
  return {
    ...{ secret, pubKey, xOnly, digest, peerKey, recoveryId, tweak, parity },
    wrongDigest: sha256(digest),
    signature: Buffer.from(signature),
    recoverable: Buffer.from([recoveryId, ...signature]),
    schnorr: Buffer.from(tiny.signSchnorr(digest, secret, tweak)),
    sharedPoint: Buffer.from(required(tiny.pointMultiply(peerKey, secret))),
    tweaked: Buffer.from(xOnlyPubkey),
  };
}

let made: readonly Sample[] | undefined;

/** The same samples on every run, all with different keys. tiny-secp256k1 works out the answers. */
export function samples(): readonly Sample[] {
  return (made ??= Array.from({ length: SAMPLE_COUNT }, (_, index) => makeSample(index)));
}

export function firstSample(): Sample {
  return makeSample(0);
}

/** Whether SEC1 bytes of either length are this compressed key. */
export function isKey(actual: Uint8Array | null, expected: Buffer): boolean {
  return actual !== null && expected.equals(tiny.pointCompress(actual, true));
}

/** Whether a signature with any nonce is valid for the sample. */
export function isSchnorrFor(signature: Uint8Array, { digest, xOnly }: Sample): boolean {
  return tiny.verifySchnorr(digest, xOnly, signature);
}
