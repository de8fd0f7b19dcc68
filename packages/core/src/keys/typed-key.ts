/** What the keys of every purpose share. Each holds a core value that nothing outside this folder can reach. */
import type { Secp256k1 } from '../api/secp256k1.js';
import { CHECKED, type Checked } from '../base/opaque.js';
import { refuseArgument, runOrThrow } from '../base/refusal.js';
import { SecpError } from '../base/result.js';
import { INSPECT, SecretHolder } from '../base/secret-holder.js';
import {
  type EncodedPrivKey,
  type EncodedPubKey,
  encodePrivKey,
  encodePubKey,
  type PrivKeyFormat,
  type PubKeyFileFormat,
} from '../formats/encode-key.js';
import { refuseType } from '../guards/describe.js';
import type { KeyPair } from '../values/key-pair.js';
import type { PubKey, XOnlyPubKey } from '../values/public-keys.js';

/** What a key is for. */
export type Purpose = 'ecdsa' | 'schnorr' | 'key-agreement';

/** The core value inside each type of key. An agreement key is x-only if it was imported so. */
interface Contents {
  EcdsaPrivateKey: KeyPair;
  EcdsaPublicKey: PubKey;
  SchnorrPrivateKey: KeyPair;
  SchnorrPublicKey: XOnlyPubKey;
  KeyAgreementPrivateKey: KeyPair;
  KeyAgreementPublicKey: PubKey | XOnlyPubKey;
}

type TypeName = keyof Contents;

interface Held<Name extends TypeName> {
  readonly name: Name;
  readonly secp: Secp256k1;
  readonly value: Contents[Name];
}

const STEMS = { ecdsa: 'Ecdsa', schnorr: 'Schnorr', 'key-agreement': 'KeyAgreement' } as const;
const PRIVATE = ['EcdsaPrivateKey', 'SchnorrPrivateKey', 'KeyAgreementPrivateKey'] as const;
const PUBLIC = ['EcdsaPublicKey', 'SchnorrPublicKey', 'KeyAgreementPublicKey'] as const;

/** A proxy, a copy or a changed prototype cannot fake an entry here. */
const held = new WeakMap<object, Held<TypeName>>();

function checkMaker(checked: unknown): void {
  if (checked === CHECKED) return;
  throw new SecpError('invalid-argument', 'A key has no constructor. Use generate, importPrivate or importPublic.');
}

/** The type of a real key of any purpose. */
export function typeNameOf(key: unknown): TypeName | undefined {
  return held.get(key as object)?.name;
}

/** The contents of a key of one of these types. Anything else is refused as `argument`. */
export function open<Name extends TypeName>(
  key: unknown,
  types: readonly Name[],
  argument = 'this',
  hint = '',
): Held<Name> {
  const contents = held.get(key as object);
  if (contents && (types as readonly TypeName[]).includes(contents.name)) return contents as Held<Name>;
  const expected = `a key of type ${types.join(' or ')}`;
  if (!contents) return refuseType(argument, expected, key, hint);
  const complaint = `must be ${expected}, got one of type ${contents.name}. ${hint}`;
  return refuseArgument('invalid-argument', argument, complaint.trimEnd());
}

const CONTENTS = Symbol('contents');

/** A public key for one purpose. `String` and JSON give its hex. */
export abstract class TypedPublicKey<P extends Purpose> {
  /** What the key is for. */
  readonly purpose: P;

  protected constructor(checked: Checked, purpose: P, secp: Secp256k1, value: PubKey | XOnlyPubKey) {
    checkMaker(checked);
    held.set(this, { name: `${STEMS[purpose]}PublicKey`, secp, value });
    this.purpose = purpose;
    // Without this, a test library would find any two keys deeply equal.
    (this as Record<symbol, unknown>)[CONTENTS] = value.toHex();
    Object.freeze(this);
  }

  /** The key in a format of `/formats`. One that is x-only counts as having an even y. Throws `SecpError` on misuse. */
  export<Format extends PubKeyFileFormat>(format: Format): EncodedPubKey<Format> {
    const { secp, value } = runOrThrow(() => open(this, PUBLIC));
    return encodePubKey(secp, value, format);
  }

  /** Whether `other` is the same key, for the same purpose. */
  equals(other: this): boolean {
    return typeNameOf(other) === typeNameOf(this) && other.toString() === this.toString();
  }

  /** The key as lower-case hex. */
  toString(): string {
    return runOrThrow(() => open(this, PUBLIC).value.toHex());
  }

  /** The same as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows in Node. */
  [INSPECT](): string {
    return `${String(typeNameOf(this))}(${this.toString()})`;
  }
}

/** A private key for one purpose. `String`, JSON, `inspect` and `structuredClone` show nothing of the secret. */
export abstract class TypedPrivateKey<P extends Purpose, Public extends TypedPublicKey<P>> extends SecretHolder {
  /** What the key is for. */
  readonly purpose: P;
  /** The matching public key, which stays usable after `destroy()`. */
  readonly publicKey: Public;

  protected constructor(checked: Checked, secp: Secp256k1, value: KeyPair, makePublic: () => Public) {
    super();
    checkMaker(checked);
    this.publicKey = makePublic();
    this.purpose = this.publicKey.purpose;
    held.set(this, { name: `${STEMS[this.purpose]}PrivateKey`, secp, value });
    Object.freeze(this);
  }

  /** Exposes the secret, unencrypted, in a format of `/formats`. Throws `SecpError` on misuse. */
  export<Format extends PrivKeyFormat>(format: Format): EncodedPrivKey<Format> {
    const { secp, value } = runOrThrow(() => open(this, PRIVATE));
    return encodePrivKey(secp, value.privKey, format);
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): string {
    return typeNameOf(this) ?? 'Object';
  }

  get isDestroyed(): boolean {
    return runOrThrow(() => open(this, PRIVATE).value.isDestroyed);
  }

  destroy(): void {
    runOrThrow(() => open(this, PRIVATE).value.destroy());
  }
}
