import type { Secp256k1 } from '@secp-kit/core';
import { attemptOn, BYTES_32, checkSecp, readBytes, readOptions, runOrThrow, valueOf } from '@secp-kit/core/internal';
import type { Bip32, Bip32Node } from './api.js';
import { decodeExtendedKey } from './extended-key.js';
import { PublicNode } from './node.js';

export type * from './api.js';

/**
 * BIP32's public derivation on this handle: the keys of a wallet's addresses, from its xpub.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { bip32 } from 'secp-kit/bip32';
 *
 * const secp = Secp256k1.get();
 * const parent = bip32(secp).from({ pubKey: secp.ecKeyPairCreate().pubKey, chainCode: secp.randomBytes(32) }).unwrap();
 * console.log(parent.child(0).ok, parent.child(2 ** 31).ok); // → true false
 * ```
 */
export function bip32(secp: Secp256k1): Bip32 {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<Bip32>({
    parse: (xpub) => attemptOn(secp, () => parse(secp, xpub)),
    from: (parts) => attemptOn(secp, () => fromParts(secp, parts)),
  });
}

function parse(secp: Secp256k1, xpub: unknown): Bip32Node {
  const { pubKey, chainCode } = decodeExtendedKey(xpub);
  return new PublicNode(
    secp,
    valueOf(secp.ecPubKeyParse(pubKey), { argument: 'xpub', phrase: "The xpub's key" }),
    chainCode,
  );
}

function fromParts(secp: Secp256k1, parts: unknown): Bip32Node {
  const given = readOptions(parts ?? null, ['pubKey', 'chainCode'], 'parts');
  const pubKey = valueOf(secp.ecPubKeyParse(given.pubKey as Uint8Array));
  return new PublicNode(secp, pubKey, readBytes(given.chainCode, 'chainCode', BYTES_32));
}
