import type { Secp256k1 } from '../api/secp256k1.js';
import { kindOf } from '../base/opaque.js';
import { attempt, refuseArgument, runOrThrow, valueOf } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import { classifyKey, decodePrivKey, decodePubKey, type KeyInput, type KeyOptions } from '../formats/decode-key.js';
import type { PrivKeyInputFormat, PubKeyInputFormat } from '../formats/named-format.js';
import type { FormatResult } from '../formats/refusals.js';
import { refuseType } from '../guards/describe.js';
import { checkSecp } from '../input/handle.js';
import type { KeyPair } from '../values/key-pair.js';
import { isKind } from '../values/kinds.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import { typeNameOf } from './typed-key.js';

/** What `/formats` reads. A typed key, which has a `purpose`, must not pass for a JWK. */
type Encoded = KeyInput & { readonly purpose?: never };

type PrivKeyOptions = KeyOptions<PrivKeyInputFormat>;
type PubKeyOptions = KeyOptions<PubKeyInputFormat>;

/** Makes the keys of one purpose. They work through the handle that the factory was given. */
export interface KeyFactory<Private, Public, PublicValue = PubKey | XOnlyPubKey> {
  /** A random key. Throws `SecpError` if the handle is closed. */
  generate(): Private;
  /** A key with its own copy of the secret, from a `PrivKey`, a `KeyPair` or anything that `decodePrivKey` reads. */
  importPrivate(input: PrivKey | KeyPair | Encoded, options?: PrivKeyOptions): FormatResult<Private>;
  /** A key from a `PubKey`, an `XOnlyPubKey`, a `KeyPair` or anything that `decodePubKey` reads. */
  importPublic(input: PublicValue | KeyPair | Encoded, options?: PubKeyOptions): FormatResult<Public>;
}

/** A factory whose keys these two functions make from core values. */
export function createFactory<Private, Public>(
  secp: Secp256k1,
  wrapPrivate: (pair: KeyPair) => Private,
  wrapPublic: (key: PubKey | XOnlyPubKey) => Public,
): KeyFactory<Private, Public> {
  runOrThrow(() => checkSecp(secp));
  return Object.freeze<KeyFactory<Private, Public>>({
    generate: () => wrapPrivate(secp.ecKeyPairCreate()),
    importPrivate: (input, options) =>
      attempt(() => wrapPrivate(secp.ecKeyPairCreate(readPrivate(secp, input, options)))),
    importPublic: (input, options) => attempt(() => wrapPublic(readPublic(secp, input, options))),
  });
}

function readPrivate(secp: Secp256k1, input: unknown, options: PrivKeyOptions | undefined): PrivKey {
  checkInput(input, options);
  const value = isKind(input, 'KeyPair') ? input.privKey : input;
  if (isKind(value, 'PrivKey')) return wiping(value.exportBytes(), (bytes) => secp.ecPrivKeyParse(bytes).unwrap());
  if (kindOf(value)) refuseType('key', 'a PrivKey, a KeyPair or an encoded private key', value);
  return valueOf(decodePrivKey(secp, value as KeyInput, options));
}

/** Gives an XOnlyPubKey where the input does not hold the parity of y. */
function readPublic(secp: Secp256k1, input: unknown, options: PubKeyOptions | undefined): PubKey | XOnlyPubKey {
  checkInput(input, options);
  const value = isKind(input, 'KeyPair') ? input.pubKey : input;
  // Going through the handle makes a closed one refuse.
  if (isKind(value, 'PubKey')) return secp.ecPubKeyParse(value.toBytes('uncompressed')).unwrap();
  if (isKind(value, 'XOnlyPubKey')) return secp.xOnlyPubKeyParse(value.toBytes()).unwrap();
  if (kindOf(value)) refuseType('key', 'a PubKey, an XOnlyPubKey, a KeyPair or an encoded public key', value);
  const pubKey = valueOf(decodePubKey(secp, value as KeyInput, options));
  return classifyKey(value as KeyInput, 'public', options).unwrap() === 'public' ? pubKey : pubKey.xOnly();
}

function checkInput(input: unknown, options: unknown): void {
  const type = typeNameOf(input);
  if (type)
    refuseArgument(
      'invalid-argument',
      'key',
      `is already of type ${type}, and keeps its purpose. Make one key for each use.`,
    );
  if (kindOf(input) && options !== undefined)
    refuseArgument('invalid-argument', 'options', 'are only for an encoded key. Leave them out.');
}
