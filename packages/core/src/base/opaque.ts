import { SecpError } from './result.js';

/** The names of the value types. */
export type Kind =
  | 'PrivKey'
  | 'PubKey'
  | 'XOnlyPubKey'
  | 'KeyPair'
  | 'EcdsaSignature'
  | 'RecoverableSignature'
  | 'SchnorrSignature'
  | 'SharedSecret';

/** Core's word that bytes are valid and its own. It never leaves core, so nobody else can make a value. */
export const CHECKED: unique symbol = Symbol('checked');
export type Checked = typeof CHECKED;

/** The method that Node's `util.inspect` looks for. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The kind of a real value, which no look-alike or proxy can fake. */
export let kindOf: (value: unknown) => Kind | undefined;

/** A value's own bytes, not a copy. */
export let contentsOf: (value: Opaque) => Uint8Array;

/** Bytes that only core can reach, and their kind. */
export abstract class Opaque<K extends Kind = Kind> {
  readonly #kind: K;
  readonly #bytes: Uint8Array;

  // eslint-disable-next-line no-unused-private-class-members -- a static block, in a form that React Native compiles
  static readonly #access = [
    (kindOf = (value) => (typeof value === 'object' && value !== null && #kind in value ? value.#kind : undefined)),
    (contentsOf = (value) => value.#bytes),
  ];

  protected constructor(checked: Checked, kind: K, bytes: Uint8Array) {
    if ((checked as unknown) !== CHECKED) {
      throw new SecpError('invalid-argument', `A ${kind} has no constructor. Get one from a method of Secp256k1.`);
    }
    this.#kind = kind;
    this.#bytes = bytes;
  }

  get [Symbol.toStringTag](): K {
    return this.#kind;
  }
}
