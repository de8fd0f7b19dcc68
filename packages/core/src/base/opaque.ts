/** The two bases of core's value types, whose bytes only core can reach. */
import { refuse } from './refusal.js';
import { SecpError } from './result.js';
import { SecretHolder } from './secret-holder.js';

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

/** Passed to a constructor to say that the bytes are valid. It never leaves core, so nobody else can make a value. */
export const CHECKED: unique symbol = Symbol('checked');
/** The type of `CHECKED`. */
export type Checked = typeof CHECKED;

function requireChecked(checked: unknown, kind: Kind): void {
  if (checked === CHECKED) return;
  throw new SecpError('invalid-argument', `A ${kind} has no constructor. Get one from a method of Secp256k1.`);
}

let publicKindOf: (value: object) => Kind | undefined;
let secretKindOf: (value: object) => Kind | undefined;

/** The kind of a real value, which no look-alike or proxy can fake. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return publicKindOf(value) ?? secretKindOf(value);
  } catch {
    return undefined; // React Native compiles `#kind in value` to a test that throws on a revoked proxy.
  }
}

/** A value's own public bytes, not a copy. */
export let contentsOf: (value: Opaque) => Uint8Array;

/** Public bytes, and their kind. */
export abstract class Opaque<K extends Kind = Kind> {
  readonly #kind: K;
  readonly #bytes: Uint8Array;

  // eslint-disable-next-line no-unused-private-class-members -- a static block, in a form that React Native compiles
  static readonly #access = [
    (publicKindOf = (value) => (#kind in value ? value.#kind : undefined)),
    (contentsOf = (value) => value.#bytes),
  ];

  protected constructor(checked: Checked, kind: K, bytes: Uint8Array) {
    requireChecked(checked, kind);
    this.#kind = kind;
    this.#bytes = bytes;
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): K {
    return this.#kind;
  }
}

/** A secret's own bytes, not a copy. Once it is destroyed, this refuses and blames `argument`. */
export let secretBytes: (secret: OpaqueSecret, argument?: string) => Uint8Array;

/** Secret bytes, and their kind. */
export abstract class OpaqueSecret<K extends Kind = Kind> extends SecretHolder {
  readonly #kind: K;
  readonly #bytes: Uint8Array;
  // React Native compiles a private field to a property, which freezing would make constant.
  readonly #state = { destroyed: false };

  // eslint-disable-next-line no-unused-private-class-members -- a static block, in a form that React Native compiles
  static readonly #access = [
    (secretKindOf = (value) => (#kind in value ? value.#kind : undefined)),
    (secretBytes = (secret, argument) =>
      secret.#state.destroyed
        ? refuse('destroyed', `This ${secret.#kind} was destroyed, and cannot be used again.`, argument)
        : secret.#bytes),
  ];

  protected constructor(checked: Checked, kind: K, bytes: Uint8Array) {
    super();
    requireChecked(checked, kind);
    this.#kind = kind;
    this.#bytes = bytes;
  }

  /** The name of the type. */
  get [Symbol.toStringTag](): K {
    return this.#kind;
  }

  get isDestroyed(): boolean {
    return this.#state.destroyed;
  }

  destroy(): void {
    this.#bytes.fill(0);
    this.#state.destroyed = true;
  }
}
