import type { Bytes, Secp256k1 } from '@secp-kit/core';
import { checkSecp, exactly, readBytes, runOrThrow, valueOf, wiping, withSecrets } from '@secp-kit/core/internal';
import { ANY_DIGEST, readPayload, signPayload, withIdFirst, withPrivKey } from './like-noble.js';

/** An `Engine` of ox 1 that fills its slot for secp256k1. Each function throws a `SecpError` where ox's own throws. */
export interface OxEngine {
  readonly Secp256k1: {
    /** The 65 bytes of the uncompressed key. */
    getPublicKey: (privateKey: Uint8Array) => Bytes;
    /** The shared point, compressed. */
    getSharedSecret: (privateKey: Uint8Array, publicKey: Uint8Array) => Bytes;
    /** The bytes of a new random private key. */
    randomSecretKey: () => Bytes;
    /** The uncompressed key, from yParity‖r‖s. */
    recoverPublicKey: (signature: Uint8Array, payload: Uint8Array) => Bytes;
    /** yParity‖r‖s, with a low s. */
    sign: (
      payload: Uint8Array,
      privateKey: Uint8Array,
      options: { extraEntropy: boolean | Uint8Array; prehash: boolean },
    ) => Bytes;
    /** Verifies r‖s. A high s is false. */
    verify: (
      signature: Uint8Array,
      payload: Uint8Array,
      publicKey: Uint8Array,
      options: { prehash: boolean },
    ) => boolean;
  };
}

const [COMPACT, ID_FIRST] = [/* @__PURE__ */ exactly(64), /* @__PURE__ */ exactly(65)];

/**
 * Makes every call of ox's `Secp256k1` run on this handle, with the same results. Only extra entropy differs: it must be
 * `true` or 32 bytes, where ox takes any length.
 *
 * @example
 * ```ts
 * import { Engine } from 'ox';
 * import { Secp256k1 } from 'secp-kit';
 * import { oxEngine } from 'secp-kit/ethereum';
 *
 * Engine.set(oxEngine(Secp256k1.get()));
 * ```
 */
export function oxEngine(secp: Secp256k1): OxEngine {
  runOrThrow(() => checkSecp(secp));
  return {
    Secp256k1: {
      getPublicKey: (privateKey) =>
        runOrThrow(() => withPrivKey(secp, privateKey, (key) => secp.ecPubKeyCreate(key).toBytes('uncompressed'))),
      getSharedSecret: (privateKey, publicKey) => runOrThrow(() => sharedPoint(secp, privateKey, publicKey)),
      randomSecretKey: () => withSecrets((keep) => keep(secp.ecPrivKeyCreate()).exportBytes()),
      recoverPublicKey: (signature, payload) => runOrThrow(() => recover(secp, signature, payload)),
      sign: (payload, privateKey, options) =>
        runOrThrow(() => withIdFirst(signPayload(secp, payload, privateKey, options))),
      verify: (signature, payload, pubKey, { prehash }) =>
        runOrThrow(() => {
          const compact = readBytes(signature, 'signature', COMPACT);
          if (!prehash && !ANY_DIGEST.allows(payload.length)) return false;
          return secp.isValid({ kind: 'ecdsa', signature: compact, digest: readPayload(payload, prehash), pubKey });
        }),
    },
  };
}

function sharedPoint(secp: Secp256k1, privateKey: Uint8Array, publicKey: Uint8Array): Bytes {
  const shared = withPrivKey(secp, privateKey, (key) =>
    valueOf(secp.ecdh(publicKey, key, { output: 'point' }), 'publicKey'),
  );
  return wiping(
    withSecrets((keep) => keep(shared).exportBytes()),
    (point) => {
      point[0] = 2 + ((point[64] ?? 0) & 1);
      return point.slice(0, 33);
    },
  );
}

function recover(secp: Secp256k1, signature: Uint8Array, payload: Uint8Array): Bytes {
  const bytes = readBytes(signature, 'signature', ID_FIRST);
  const recoveryId = bytes[0] ?? 0;
  bytes.copyWithin(0, 1)[64] = recoveryId;
  return valueOf(secp.ecdsaRecover(bytes, readPayload(payload, false))).toBytes('uncompressed');
}
