/** Secret scalars are PrivKeys, so that only the engine does arithmetic on them. */
import { type PrivKey, Secp256k1 } from '@secp-kit/core';
import { fromBigInt, type Keep, valueOf } from '@secp-kit/core/internal';

const N_BYTES = /* @__PURE__ */ fromBigInt(Secp256k1.N);

/** The sum of secret scalars, where `undefined` is 0. It may be one of the terms itself. */
export function sumSecrets(secp: Secp256k1, keep: Keep, terms: readonly (PrivKey | undefined)[]): PrivKey | undefined {
  return terms.reduce((total, term) => {
    if (!total || !term) return total ?? term;
    const next = secp.ecPrivKeyTweakAdd(total, keep(term.exportBytes()));
    return !next.ok && next.error.code === 'invalid-tweak' ? undefined : keep(valueOf(next));
  }, undefined);
}

/** Reduces 32 bytes mod n in place: it subtracts n, and adds n back under a mask. No branch depends on them. */
export function reduceSecret(bytes: Uint8Array): Uint8Array {
  let carry = 0;
  for (let i = 31; i >= 0; i--) {
    carry += (bytes[i] ?? 0) - (N_BYTES[i] ?? 0);
    bytes[i] = carry;
    carry >>= 8;
  }
  const mask = carry; // All ones if that went below zero.
  carry = 0;
  for (let i = 31; i >= 0; i--) {
    carry += (bytes[i] ?? 0) + ((N_BYTES[i] ?? 0) & mask);
    bytes[i] = carry;
    carry >>= 8;
  }
  return bytes;
}
