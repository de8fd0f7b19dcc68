import type { Bytes, PrivKey, PubKey, PubKeyInput, Result, Secp256k1, SharedSecret } from '@secp-kit/core';
import {
  attemptOn,
  checkSecp,
  exactly,
  readBytes,
  readOptions,
  refuseType,
  requirePrivKey,
  runOrThrow,
  taggedHash,
  valueOf,
  withSecrets,
} from '@secp-kit/core/internal';
import { readPubKey } from '../common/public-keys.js';
import { bigEndian } from '../common/hash.js';
import { decode, encode } from './map.js';

/** ElligatorSwift (BIP324) on one handle: public keys as 64 bytes that look random. No method throws. */
export interface EllSwift {
  /** Picks one of the key's many encodings at random. The time taken depends on the key. */
  encode(pubKey: PubKeyInput): Result<Bytes>;
  /**
   * A fresh encoding of this key's public key. It looks random even if the randomness is weak.
   */
  create(privKey: PrivKey): Result<Bytes>;
  /** The key behind an encoding. Any 64 bytes decode to a key. */
  decode(encoding: Uint8Array): Result<PubKey>;
  /**
   * BIP324's secret of 32 bytes, which both sides compute.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { ellswift } from 'secp-kit/ellswift';
   *
   * const secp = Secp256k1.get();
   * const swift = ellswift(secp);
   * const privKey = secp.ecPrivKeyCreate();
   * const [ours, theirs] = [swift.create(privKey).unwrap(), swift.create(secp.ecPrivKeyCreate()).unwrap()];
   * const secret = swift.xdh({ ours, theirs, privKey, initiator: true }).unwrap();
   * console.log(secret.exportBytes().length); // → 32
   * ```
   */
  xdh(exchange: XdhExchange): Result<SharedSecret>;
}

/** One side's view of a key exchange. */
export interface XdhExchange {
  /** The 64 bytes that we sent. */
  readonly ours: Uint8Array;
  /** The 64 bytes that we received. */
  readonly theirs: Uint8Array;
  /** The key behind `ours`. */
  readonly privKey: PrivKey;
  /** Whether we opened the connection. The two sides must differ in this. */
  readonly initiator: boolean;
  /** Takes the place of BIP324's hash. It gets the shared x, which is wiped once it returns, and both encodings. */
  readonly output?: ((x: Uint8Array, initiators: Uint8Array, responders: Uint8Array) => Uint8Array) | undefined;
}

const ENCODING = exactly(64);
const hashSecret = taggedHash('bip324_ellswift_xonly_ecdh');
const hashDraw = taggedHash('secp-kit/ellswift');

/**
 * ElligatorSwift (BIP324) on this handle.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { ellswift } from 'secp-kit/ellswift';
 *
 * const secp = Secp256k1.get();
 * const swift = ellswift(secp);
 * console.log(swift.create(secp.ecPrivKeyCreate()).unwrap().length); // → 64
 * ```
 */
export function ellswift(secp: Secp256k1): EllSwift {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<EllSwift>({
    encode: (pubKey) => attemptOn(secp, () => encodeAfresh(secp, readPubKey(secp, pubKey, 'pubKey'))),
    create: (privKey) =>
      attemptOn(secp, () => encodeAfresh(secp, secp.ecPubKeyCreate(requirePrivKey(privKey, 'privKey')), privKey)),
    decode: (encoding) => attemptOn(secp, () => decode(secp, readBytes(encoding, 'encoding', ENCODING))),
    xdh: (exchange) => attemptOn(secp, () => xdh(secp, exchange)),
  });
}

/** The draws are hashes of a seed, so that the search ends even where the source of randomness is stuck. */
function encodeAfresh(secp: Secp256k1, pubKey: PubKey, privKey?: PrivKey): Bytes {
  return withSecrets((keep) => {
    const seed = keep(hashDraw(keep(secp.randomBytes(32)), keep(privKey?.exportBytes() ?? pubKey.toBytes())));
    return encode(pubKey, (count) => hashDraw(seed, bigEndian(count, 4)));
  });
}

function xdh(secp: Secp256k1, exchange: unknown): SharedSecret {
  const given = readOptions(exchange ?? null, ['ours', 'theirs', 'privKey', 'initiator', 'output'], 'exchange');
  const [ours, theirs] = [readBytes(given.ours, 'ours', ENCODING), readBytes(given.theirs, 'theirs', ENCODING)];
  if (typeof given.initiator !== 'boolean') refuseType('initiator', 'a boolean', given.initiator);
  if (given.output !== undefined && typeof given.output !== 'function') {
    refuseType('output', 'a function', given.output);
  }
  const [first, second] = given.initiator ? [ours, theirs] : [theirs, ours];
  const custom = given.output as XdhExchange['output'];
  return withSecrets((keep) => {
    const output = (x: Uint8Array): Uint8Array =>
      custom ? custom(x, first, second) : keep(hashSecret(first, second, x));
    return valueOf(secp.ecdh(decode(secp, theirs), given.privKey as PrivKey, { output }));
  });
}
