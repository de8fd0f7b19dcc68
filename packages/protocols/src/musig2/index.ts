import type { Secp256k1 } from '@secp-kit/core';
import { attemptOn, checkSecp, runOrThrow } from '@secp-kit/core/internal';
import type { MuSig2 } from './api.js';
import { aggregateKeys, sortKeys } from './group.js';
import { aggregateNonces, createNonce } from './nonces.js';
import { signDeterministic, startSession } from './signing.js';

export type * from './api.js';
export type { SecretNonce } from './secret-nonce.js';

/**
 * MuSig2 (BIP327) on this handle: several signers make one BIP340 signature, in two rounds.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { musig2 } from 'secp-kit/musig2';
 *
 * const secp = Secp256k1.get();
 * const musig = musig2(secp);
 * const [alice, bob] = [secp.ecKeyPairCreate(), secp.ecKeyPairCreate()];
 * const group = musig.aggregateKeys([alice.pubKey, bob.pubKey]).unwrap();
 * console.log(group.signers.length); // → 2
 * ```
 */
export function musig2(secp: Secp256k1): MuSig2 {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<MuSig2>({
    sortKeys: (pubKeys) => attemptOn(secp, () => sortKeys(secp, pubKeys)),
    aggregateKeys: (pubKeys) => attemptOn(secp, () => aggregateKeys(secp, pubKeys)),
    createNonce: (...args) => attemptOn(secp, () => createNonce(secp, ...args)),
    aggregateNonces: (publicNonces) => attemptOn(secp, () => aggregateNonces(secp, publicNonces)),
    startSession: (...args) => attemptOn(secp, () => startSession(secp, ...args)),
    signDeterministic: (...args) => attemptOn(secp, () => signDeterministic(secp, ...args)),
  });
}
