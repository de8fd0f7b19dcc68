/** Two signatures with one secret nonce give the key away. So its contents can be taken once, and never read. */
import type { PrivKey, PubKey, Secp256k1 } from '@secp-kit/core';
import { refuse, refuseType, SecretHolder, valueOf } from '@secp-kit/core/internal';

/** Both halves of a nonce. */
export type Halves<T> = readonly [T, T];

/** The numbers of a nonce, their points, and the key that alone may sign with it. */
export interface Nonce {
  readonly scalars: Halves<PrivKey>;
  readonly points: Halves<PubKey>;
  readonly signer: PubKey;
  /** A hash of the random bytes that `createNonce` made it from. Other nonces have none. */
  readonly draw?: bigint;
}

/** Kept beside the objects, so that no copy, proxy or subclass of one has any contents. */
const contents = new WeakMap<object, Nonce | undefined>();

/** A signer's secret for one signature. It cannot be read or copied, and `sign` spends it. */
export class SecretNonce extends SecretHolder {
  /** The name of the type. */
  get [Symbol.toStringTag](): 'SecretNonce' {
    return 'SecretNonce';
  }

  /** Whether it has signed, or was exported or destroyed. */
  get isDestroyed(): boolean {
    return !contents.get(this);
  }

  /** Wipes it, for a session that is given up. Later use gives `destroyed`. */
  destroy(): void {
    if (!this.isDestroyed) spend(this, () => undefined);
  }
}

/** The nonce whose halves are these numbers, which stay the caller's to wipe. */
export function nonceOf(secp: Secp256k1, numbers: Halves<Uint8Array>, signer: PubKey): Nonce {
  const scalars: PrivKey[] = [];
  const pointOf = (number: Uint8Array): PubKey => {
    const scalar = valueOf(secp.ecPrivKeyParse(number));
    scalars.push(scalar);
    return secp.ecPubKeyCreate(scalar);
  };
  try {
    const points = [pointOf(numbers[0]), pointOf(numbers[1])] as const;
    return { scalars: scalars as [PrivKey, PrivKey], points, signer };
  } catch (thrown) {
    for (const scalar of scalars) scalar.destroy();
    throw thrown;
  }
}

export function seal(nonce: Nonce): SecretNonce {
  const secretNonce = Object.freeze(new SecretNonce());
  contents.set(secretNonce, nonce);
  return secretNonce;
}

/** Empties a SecretNonce before any other code can run, lends its contents to `use`, and wipes them. */
export function spend<T>(value: unknown, use: (nonce: Nonce) => T): T {
  const holder = value as object;
  if (!contents.has(holder)) refuseType('secretNonce', 'a SecretNonce from createNonce', value);
  const nonce =
    contents.get(holder) ??
    refuse('destroyed', 'This SecretNonce is spent. Every signer must start again from createNonce.');
  contents.set(holder, undefined);
  try {
    return use(nonce);
  } finally {
    for (const scalar of nonce.scalars) scalar.destroy();
  }
}
