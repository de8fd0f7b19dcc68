import { sha256 } from '@noble/hashes/sha2.js';
import { concat, wiping } from '@secp-kit/core/internal';

/** The random bytes with which noble blinds each secret multiplication and inversion. */
export interface BlindingSource {
  /** Mixes in a seed. Core brings one from the platform, or else from the option `randomBytes`. */
  readonly reseed: (seed: Uint8Array) => void;
  readonly isSeeded: () => boolean;
  readonly randomBytes: (length?: number) => Uint8Array;
}

/**
 * Hermes has no `crypto.getRandomValues`, and noble does not blind if it has no source when its curve is made. This
 * source is there from the start: SHA-256 of a secret key and a counter.
 */
export function blindingSource(): BlindingSource {
  const keyAndCounter = new Uint8Array(40);
  const view = new DataView(keyAndCounter.buffer);
  let block: Uint8Array = new Uint8Array(32);
  let used = block.length;
  let isSeeded = false;

  function nextByte(): number {
    if (used === block.length) {
      view.setBigUint64(32, view.getBigUint64(32) + 1n);
      [block, used] = [sha256(keyAndCounter), 0];
    }
    const byte = block[used] ?? 0;
    block[used++] = 0;
    return byte;
  }

  return {
    reseed(seed) {
      wiping(wiping(concat(keyAndCounter, seed), sha256), (key) => keyAndCounter.set(key));
      used = block.fill(0).length;
      isSeeded = true;
    },
    isSeeded: () => isSeeded,
    randomBytes: (length = 32) => new Uint8Array(length).map(nextByte),
  };
}
