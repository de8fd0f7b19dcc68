/**
 * A source of randomness that repeats itself makes the same nonce again, in a new `SecretNonce`. Partial signatures
 * from one nonce in different sessions reveal the private key, so repeats are caught here. Nothing kept is secret.
 */
import type { Secp256k1 } from '@secp-kit/core';

/** Which session each nonce has signed. All values are hashes or public coordinates. */
export class NonceRecord {
  readonly #limit: number;
  readonly #sessions = new Map<bigint, bigint>();
  /** The latest random draws, oldest first, each with the nonce that is forgotten along with it. */
  readonly #draws = new Map<bigint, bigint | undefined>();

  /** `limit` is the number of different draws to remember. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Binds a nonce to the first session that it signs, and tells whether this is that session. */
  bind(nonce: bigint, draw: bigint, session: bigint): boolean {
    const first = this.#sessions.get(nonce) ?? session;
    this.#sessions.set(nonce, first);
    // Nonces of a draw that has come twice are kept for good, so that a co-signer cannot push them out.
    this.#draws.set(draw, this.#draws.has(draw) ? undefined : nonce);
    if (this.#draws.size > this.#limit) this.#forgetOldest();
    return first === session;
  }

  #forgetOldest(): void {
    for (const [draw, nonce] of this.#draws) {
      this.#draws.delete(draw);
      if (nonce !== undefined) this.#sessions.delete(nonce);
      return;
    }
  }
}

/** The one record for every handle and provider. */
export const signedNonces = /* @__PURE__ */ new NonceRecord(65_536);

const LATEST_PER_HANDLE = 1024;
const latestNonces = new WeakMap<Secp256k1, Set<bigint>>();

/** Reports a stuck source in the first round already. Another handle may repeat a nonce, as a seeded test does. */
export function isNewOnHandle(secp: Secp256k1, nonce: bigint): boolean {
  const latest = latestNonces.get(secp) ?? new Set<bigint>();
  if (latest.has(nonce)) return false;
  if (latest.size === LATEST_PER_HANDLE) latest.delete(latest.values().next().value ?? nonce);
  latestNonces.set(secp, latest.add(nonce));
  return true;
}
