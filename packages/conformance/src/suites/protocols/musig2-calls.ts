// BIP327's algorithms, each as one call from bytes to bytes.
import type { Provider, Secp256k1 } from '@secp-kit/core';
import { exportSecretNonce, importSecretNonce } from '@secp-kit/protocols/hazmat';
import { musig2, type MuSigGroup, type MuSigSession } from '@secp-kit/protocols/musig2';
import type { Call } from '../../case.js';
import type { Tweak } from '../../reference/musig2.js';
import { keyPairOn, steps, withRandomBytes } from './calls.js';

export interface GroupInput {
  readonly keys: readonly Uint8Array[];
  readonly tweaks: readonly Tweak[];
}

export interface SessionInput extends GroupInput {
  readonly aggregateNonce: Uint8Array;
  readonly message: Uint8Array;
}

export function groupOn(secp: Secp256k1, { keys, tweaks }: GroupInput): MuSigGroup {
  const untweaked = musig2(secp).aggregateKeys(keys).unwrap();
  return tweaks.reduce((group, { tweak, isXOnly }) => group.tweak(tweak, { xOnly: isXOnly }).unwrap(), untweaked);
}

export function sessionOn(secp: Secp256k1, input: SessionInput): MuSigSession {
  return musig2(secp).startSession(groupOn(secp, input), input.aggregateNonce, input.message).unwrap();
}

/** Gives the compressed keys. */
export function keySort(keys: readonly Uint8Array[]): Call {
  return steps('KeySort', keys, (secp, given) =>
    musig2(secp)
      .sortKeys(given)
      .unwrap()
      .map((key) => key.toBytes()),
  );
}

/** Gives the x-only key. */
export function keyAgg(input: GroupInput): Call {
  return steps('KeyAgg', input, (secp, given) => groupOn(secp, given).xOnlyPubKey);
}

export interface NonceInput {
  readonly random: Uint8Array;
  /** A secret key of 32 bytes, or else a public key. */
  readonly signer: Uint8Array;
  readonly group?: Uint8Array | undefined;
  readonly message?: Uint8Array | undefined;
  readonly extra?: Uint8Array | undefined;
}

/** Gives the secret nonce and the public one. */
export function nonceGen(provider: Provider, input: NonceInput): Call {
  return steps('NonceGen', input, (_, { random, signer, ...options }) =>
    withRandomBytes(provider, random, (secp) => {
      const key = signer.length === 32 ? keyPairOn(secp, signer) : signer;
      const { secretNonce, publicNonce } = musig2(secp).createNonce(key, options).unwrap();
      return [exportSecretNonce(secretNonce).unwrap(), publicNonce];
    }),
  );
}

export function nonceAgg(nonces: readonly Uint8Array[]): Call {
  return steps('NonceAgg', nonces, (secp, given) => musig2(secp).aggregateNonces(given).unwrap());
}

export function sign(input: SessionInput & { secret: Uint8Array; secretNonce: Uint8Array }): Call {
  return steps('Sign', input, (secp, given) => {
    const secretNonce = importSecretNonce(secp, given.secretNonce).unwrap();
    return sessionOn(secp, given).sign(secretNonce, keyPairOn(secp, given.secret)).unwrap();
  });
}

export function partialSigVerify(
  input: GroupInput & { nonces: readonly Uint8Array[]; message: Uint8Array; signer: number; partial: Uint8Array },
): Call {
  return steps('PartialSigVerify', input, (secp, given) => {
    const { keys, nonces, signer, partial } = given;
    const aggregateNonce = musig2(secp).aggregateNonces(nonces).unwrap();
    const session = sessionOn(secp, { ...given, aggregateNonce });
    return session.verifyPartial(partial, nonces[signer] as Uint8Array, keys[signer] as Uint8Array).unwrap();
  });
}

export function partialSigAgg(input: SessionInput & { partials: readonly Uint8Array[] }): Call {
  return steps('PartialSigAgg', input, (secp, given) => sessionOn(secp, given).aggregate(given.partials).unwrap());
}

/** Gives the public nonce and the part. */
export function deterministicSign(
  input: GroupInput & { secret: Uint8Array; othersNonce: Uint8Array; message: Uint8Array; auxRand?: Uint8Array },
): Call {
  return steps('DeterministicSign', input, (secp, given) => {
    const { secret, othersNonce, message, auxRand } = given;
    const { publicNonce, partial } = musig2(secp)
      .signDeterministic(keyPairOn(secp, secret), groupOn(secp, given), othersNonce, message, { auxRand })
      .unwrap();
    return [publicNonce, partial];
  });
}
