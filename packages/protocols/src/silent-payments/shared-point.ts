/** The point S that sender and receiver share, which is secret, and the tweaks t_k that come from it. */
import type { PrivKey, PubKeyInput, Secp256k1, SharedSecret } from '@secp-kit/core';
import { taggedHash, valueOf, wiping } from '@secp-kit/core/internal';
import { bigEndian } from '../common/hash.js';

const hashSharedSecret = taggedHash('BIP0352/SharedSecret');

/** ser(S) ‖ k, between wipes. */
const input = new Uint8Array(37);

function compressInto(bytes: Uint8Array, x: Uint8Array, y: Uint8Array): Uint8Array {
  bytes[0] = 2 + ((y[31] ?? 0) & 1);
  bytes.set(x, 1);
  return bytes;
}

/** ser(privKey·pubKey). `name` is that of the public key. */
export function sharedPoint(secp: Secp256k1, pubKey: unknown, privKey: PrivKey, name: string): SharedSecret {
  return wiping(new Uint8Array(33), (bytes) =>
    valueOf(secp.ecdh(pubKey as PubKeyInput, privKey, { output: (x, y) => compressInto(bytes, x, y) }), name),
  );
}

/** t_k. As in libsecp256k1, it may meet variable-time code. */
export function outputTweak(shared: SharedSecret, k: number): Uint8Array {
  return wiping(shared.exportBytes(), (point) => hashSharedSecret(point, bigEndian(k, 4)));
}

/** t_0, as the `output` of ECDH, so that S itself is never kept. */
export function firstOutputTweak(x: Uint8Array, y: Uint8Array): Uint8Array {
  const tweak = hashSharedSecret(compressInto(input, x, y));
  input.fill(0);
  return tweak;
}
