import type { Secp256k1 } from '../api/secp256k1.js';
import { type Bytes, concat } from '../base/bytes.js';
import { runOrThrow } from '../base/refusal.js';
import { type Keep, withSecrets } from '../base/wiping.js';
import { isBytes, lengthOf } from '../guards/typed-array.js';
import { checkSecp } from '../input/handle.js';
import { isKind } from '../values/kinds.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import { checkFormat, checkNotText } from './arguments.js';
import { encodeText, type InAnyEncoding, inEveryEncoding, splitFormat } from './encodings.js';
import { type PrivateJwk, type PublicJwk, writeJwk, writePrivateJwk } from './jwk.js';
import { writePkcs8, writeSec1, writeSpki } from './key-der.js';
import { writeMultikey } from './multikey.js';
import { writeNostrKey } from './nostr.js';
import { writePem } from './pem.js';
import { writeWif } from './wif.js';

/** What `encodePrivKey` writes and `decodePrivKey` reads. `x963` is 04‖x‖y‖d, as Apple's CryptoKit stores keys. */
export const PRIV_KEY_FORMATS = Object.freeze([
  'raw',
  'hex',
  'base64',
  'x963',
  'sec1-der',
  'sec1-pem',
  'pkcs8-der',
  'pkcs8-pem',
  'jwk',
  'wif',
  'nsec',
] as const);

/** One of `PRIV_KEY_FORMATS`. */
export type PrivKeyFormat = (typeof PRIV_KEY_FORMATS)[number];

/** What `encodePrivKey` gives for a format. */
export type EncodedPrivKey<Format extends PrivKeyFormat> = Format extends 'jwk'
  ? PrivateJwk
  : Format extends 'raw' | 'x963' | `${string}-der`
    ? Bytes
    : string;

type PrivKeyWriter<Format extends PrivKeyFormat> = (
  scalar: Uint8Array,
  point: Uint8Array,
  keep: Keep,
) => EncodedPrivKey<Format>;

const PRIV_KEY_WRITERS: { readonly [Format in PrivKeyFormat]: PrivKeyWriter<Format> } = {
  raw: (scalar) => scalar.slice(),
  hex: (scalar) => encodeText(scalar, 'hex'),
  base64: (scalar) => encodeText(scalar, 'base64'),
  x963: (scalar, point) => concat(point, scalar),
  'sec1-der': writeSec1,
  'sec1-pem': (scalar, point, keep) => writePem('EC PRIVATE KEY', keep(writeSec1(scalar, point))),
  'pkcs8-der': writePkcs8,
  'pkcs8-pem': (scalar, point, keep) => writePem('PRIVATE KEY', keep(writePkcs8(scalar, point))),
  jwk: writePrivateJwk,
  wif: (scalar, _point, keep) => writeWif(scalar, keep),
  nsec: (scalar, _point, keep) => writeNostrKey('nsec', scalar, keep),
};

/**
 * Exposes a private key, unencrypted. Bytes are yours to wipe; a string cannot be wiped. `wif` is for mainnet and a
 * compressed public key. Throws `SecpError` on misuse.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { encodePrivKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const nsec = encodePrivKey(secp, secp.ecPrivKeyCreate(), 'nsec');
 * console.log(nsec.slice(0, 5)); // → nsec1
 * ```
 */
export function encodePrivKey<Format extends PrivKeyFormat>(
  secp: Secp256k1,
  privKey: PrivKey,
  format: Format,
): EncodedPrivKey<Format> {
  return runOrThrow(() =>
    withSecrets((keep) => {
      checkSecp(secp);
      checkFormat(format, PRIV_KEY_FORMATS);
      checkNotText('privKey', privKey, 'a PrivKey', 'decodePrivKey');
      const point = secp.ecPubKeyCreate(privKey).toBytes('uncompressed');
      return PRIV_KEY_WRITERS[format](keep(privKey.exportBytes()), point, keep);
    }),
  );
}

const POINT_LAYOUTS = ['compressed', 'uncompressed', 'raw', 'x-only'] as const;
type PointLayout = (typeof POINT_LAYOUTS)[number];

/** One of `PUB_KEY_FORMATS`. The main entry point's `PubKeyFormat` is the three of them that `toBytes` takes. */
export type PubKeyFileFormat =
  InAnyEncoding<PointLayout> | 'spki-der' | 'spki-pem' | 'jwk' | 'npub' | 'did-key' | 'multikey';

/** What `encodePubKey` writes and `decodePubKey` reads. */
export const PUB_KEY_FORMATS: readonly PubKeyFileFormat[] = Object.freeze([
  ...inEveryEncoding(POINT_LAYOUTS),
  'spki-der',
  'spki-pem',
  'jwk',
  'npub',
  'did-key',
  'multikey',
]);

/** What `encodePubKey` gives for a format. */
export type EncodedPubKey<Format extends PubKeyFileFormat> = Format extends 'jwk'
  ? PublicJwk
  : Format extends PointLayout | 'spki-der'
    ? Bytes
    : string;

/**
 * Writes a public key, given as a value or as its 32, 33 or 65 bytes. `x-only` and `npub` drop the parity of y, and an
 * x-only key counts as having an even y. Throws `SecpError` on misuse.
 *
 * @example
 * ```ts
 * import { Secp256k1 } from 'secp-kit';
 * import { encodePubKey } from 'secp-kit/formats';
 *
 * const secp = Secp256k1.get();
 * const jwk = encodePubKey(secp, secp.ecKeyPairCreate().pubKey, 'jwk');
 * console.log(jwk.crv); // → secp256k1
 * ```
 */
export function encodePubKey<Format extends PubKeyFileFormat>(
  secp: Secp256k1,
  pubKey: PubKey | XOnlyPubKey | Uint8Array,
  format: Format,
): EncodedPubKey<Format> {
  return runOrThrow(() => {
    checkSecp(secp);
    checkFormat(format, PUB_KEY_FORMATS);
    checkNotText('pubKey', pubKey, 'a PubKey, an XOnlyPubKey or their bytes', 'decodePubKey');
    const key = isXOnly(pubKey) ? secp.ecPubKeyFromXOnly(pubKey).unwrap() : pubKey;
    return writePubKey(secp, key, format) as EncodedPubKey<Format>;
  });
}

function isXOnly(key: unknown): key is XOnlyPubKey | Uint8Array {
  return isKind(key, 'XOnlyPubKey') || (isBytes(key) && lengthOf(key) === 32);
}

function writePubKey(
  secp: Secp256k1,
  key: PubKey | Uint8Array,
  format: PubKeyFileFormat,
): EncodedPubKey<PubKeyFileFormat> {
  const point = secp.ecPubKeySerialize(key, 'uncompressed');
  const x = point.slice(1, 33);
  if (format === 'spki-der') return writeSpki(point);
  if (format === 'spki-pem') return writePem('PUBLIC KEY', writeSpki(point));
  if (format === 'jwk') return writeJwk(point);
  if (format === 'npub') return withSecrets((keep) => writeNostrKey('npub', x, keep));
  if (format === 'did-key' || format === 'multikey') {
    return writeMultikey(secp.ecPubKeySerialize(point, 'compressed'), format);
  }
  const { layout, encoding } = splitFormat<PointLayout>(format);
  const bytes = layout === 'x-only' ? x : secp.ecPubKeySerialize(point, layout);
  return encoding ? encodeText(bytes, encoding) : bytes;
}
