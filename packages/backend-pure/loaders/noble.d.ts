import type { mulAddUnsafe } from '@noble/curves/abstract/curve.js';
import type { schnorr, secp256k1 } from '@noble/curves/secp256k1.js';

export interface Noble {
  readonly secp256k1: typeof secp256k1;
  readonly schnorr: typeof schnorr;
  readonly mulAddUnsafe: typeof mulAddUnsafe;
  /** The version, if this is the package's own copy and not the installed one. */
  readonly copyOf?: string;
}

/** The parts of `@noble/curves` in use. Node loads them on the first call. */
export function requireNoble(): Noble;
