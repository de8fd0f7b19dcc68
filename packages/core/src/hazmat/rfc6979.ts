import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concat, toBigInt } from '../base/bytes.js';
import { attempt } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { wiping } from '../base/wiping.js';
import { isNonZeroScalar } from '../curve/scalar.js';
import { BYTES_32, readBytes } from '../guards/bytes.js';
import { readOptions } from '../guards/options.js';
import { readSecret } from '../input/keys.js';
import { readDigest } from '../input/scalars.js';
import type { PrivKey } from '../values/secrets.js';

/** The options of `rfc6979Nonce`. */
export interface Rfc6979Options {
  /** 32 more bytes (RFC 6979, section 3.6), as `ecdsaSign` takes them. */
  readonly extraEntropy?: Uint8Array | undefined;
}

const NOTHING = new Uint8Array();

/**
 * The nonce that `ecdsaSign` uses for this digest and key: RFC 6979 with HMAC-SHA-256. It is as secret as the key,
 * which anyone who has the nonce and the signature can compute.
 */
export function rfc6979Nonce(digest: Uint8Array, privKey: PrivKey, options?: Rfc6979Options): Result<bigint> {
  return attempt(() => {
    const reduced = readDigest(digest); // bits2octets, section 2.3.4.
    const { extraEntropy } = readOptions(options, ['extraEntropy']);
    const extra = extraEntropy === undefined ? NOTHING : readBytes(extraEntropy, 'extraEntropy', BYTES_32);
    const seed = wiping(extra, () => concat(readSecret(privKey), reduced, extra));
    return wiping(seed, () => wiping(new Uint8Array(64), (state) => generate(seed, state)));
  });
}

/** RFC 6979, section 3.2, with K and V in the 64 zero bytes of `state`. */
function generate(seed: Uint8Array, state: Uint8Array): bigint {
  const v = state.subarray(32).fill(1); // Step b.
  const k = state.subarray(0, 32); // Step c.
  const assign = (target: Uint8Array, ...parts: readonly Uint8Array[]): void => {
    const mac = wiping(concat(...parts), (message) => hmac(sha256, k, message));
    wiping(mac, () => target.set(mac));
  };
  const reseed = (separator: number, data: Uint8Array): void => {
    assign(k, v, Uint8Array.of(separator), data);
    assign(v, v);
  };

  reseed(0, seed); // Steps d and e.
  reseed(1, seed); // Steps f and g.
  for (;;) {
    assign(v, v); // Step h.2: one block is as long as n.
    if (isNonZeroScalar(v)) return toBigInt(v);
    reseed(0, NOTHING); // Step h.3.
  }
}
