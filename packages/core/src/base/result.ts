/** Why a call failed. Codes are stable; messages are not. */
export type ErrorCode =
  | 'invalid-argument'
  | 'invalid-length'
  | 'invalid-private-key'
  | 'invalid-public-key'
  | 'invalid-signature'
  | 'invalid-tweak'
  | 'point-at-infinity'
  | 'high-s'
  | 'verification-failed'
  | 'invalid-encoding'
  | 'unsupported-format'
  | 'limit-exceeded'
  | 'destroyed'
  | 'closed'
  | 'aborted'
  | 'provider-unknown'
  | 'provider-unavailable'
  | 'self-test-failed';

/** The `error` of a failed Result: plain data, with no stack and never any key material. */
export interface ErrorInfo {
  /** Why the call failed. Test this, and not the message. */
  readonly code: ErrorCode;
  /** The cause and what to do about it, for people. Its wording may change between releases. */
  readonly message: string;
  /** The argument or option at fault, such as `digest` or `pubKeys[2]`. Absent where no single one is. */
  readonly argument?: string;
  /**
   * When a batch gives `verification-failed`: the positions of its invalid items, in ascending order. Any other error
   * verifies no item and has no `indexes`. For a verdict on each item, use `verifyEach`.
   */
  readonly indexes?: readonly number[];
}

/** Thrown by `unwrap()`, and on misuse by the methods that return no Result. */
export class SecpError extends Error implements ErrorInfo {
  override readonly name = 'SecpError';
  readonly code: ErrorCode;
  declare readonly argument?: string;
  declare readonly indexes?: readonly number[];

  constructor(code: ErrorCode, message: string, indexes?: readonly number[], argument?: string) {
    super(message);
    this.code = code;
    if (argument !== undefined) this.argument = argument;
    if (indexes) this.indexes = indexes;
  }
}

/** `unknown` if `Value` is a Result, and otherwise `never`, also for `any` and for `never` itself. */
type IfResult<Value> = 0 extends 1 & Value
  ? never
  : [Value] extends [never]
    ? never
    : [Value] extends [{ readonly ok: boolean; unwrap(): unknown }]
      ? unknown
      : never;

/** The methods of every Result. */
interface ResultMethods<T> {
  /** The value, or throws a `SecpError` with the error's code. */
  unwrap(): T;
  /** The value, or `fallback` for a failure. */
  unwrapOr<U>(fallback: U): T | U;
  /**
   * True only for a success whose value passes `predicate`. Nothing but `true` passes: a promise or a Result does not.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signature = secp.ecdsaSignRecoverable(digest, privKey).unwrap();
   * console.log(secp.ecdsaRecover(signature, digest).isOkAnd((signer) => signer.equals(pubKey))); // → true
   * ```
   */
  isOkAnd(predicate: (value: T) => boolean): boolean;
  /**
   * @deprecated Use `andThen` for a callback that gives a Result. `map` wraps that Result in a success, so `.ok` is
   * true even where the callback failed, as for a forged signature. To test a value, use `isOkAnd`.
   */
  // The test is on `this`, because a constraint on U would change what TypeScript infers for every other callback.
  map<U = Result<unknown>>(this: IfResult<U>, change: (value: T) => U): Result<U>;
  /**
   * Changes the value of a success. The new Result is ok whatever `change` gives, `false` included, so use `isOkAnd`
   * to test a value. What `change` throws is not caught.
   */
  map<U>(change: (value: T) => U): Result<U>;
  /**
   * Goes on from a success to another step that may fail, and gives that step's Result. What `next` throws is not
   * caught.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const digest = secp.taggedSha256('example', 'pay 5');
   * const signed = secp.ecPrivKeyParse(0n).andThen((privKey) => secp.ecdsaSign(digest, privKey));
   * if (!signed.ok) console.log(signed.error.code); // → invalid-private-key
   * ```
   */
  andThen<U>(next: (value: T) => Result<U>): Result<U>;
}

/** A Result that holds a value. */
export interface Ok<T> extends ResultMethods<T> {
  /** The call succeeded. */
  readonly ok: true;
  /** What the call gave. */
  readonly value: T;
}

/** A Result that holds an error. */
export interface Err<T = never> extends ResultMethods<T> {
  /** The call failed. */
  readonly ok: false;
  /** Why it failed. */
  readonly error: ErrorInfo;
}

/** A value or an error, told apart by `ok`. A Result is an object, and so always truthy: never write `if (result)`. */
export type Result<T> = Ok<T> | Err<T>;

class Success<T> implements Ok<T> {
  readonly ok = true;

  constructor(readonly value: T) {}

  unwrap(): T {
    return this.value;
  }

  unwrapOr(): T {
    return this.value;
  }

  isOkAnd(predicate: (value: T) => boolean): boolean {
    const verdict: unknown = predicate(this.value);
    return verdict === true;
  }

  map<U>(change: (value: T) => U): Result<U> {
    return new Success(change(this.value));
  }

  andThen<U>(next: (value: T) => Result<U>): Result<U> {
    return next(this.value);
  }
}

/** The class behind every failed Result. */
export class Failure implements Err {
  readonly ok = false;

  constructor(readonly error: ErrorInfo) {
    // One failure may answer many items of a bulk call.
    Object.freeze(error);
    Object.freeze(this);
  }

  unwrap(): never {
    throw new SecpError(this.error.code, this.error.message, this.error.indexes, this.error.argument);
  }

  unwrapOr<U>(fallback: U): U {
    return fallback;
  }

  isOkAnd(): boolean {
    return false;
  }

  map(): this {
    return this;
  }

  andThen(): this {
    return this;
  }
}

/** A successful Result. */
export function ok<T>(value: T): Ok<T> {
  return new Success(value);
}

/** A failed Result. */
export function fail(code: ErrorCode, message: string, argument?: string): Err {
  return new Failure(argument === undefined ? { code, message } : { code, message, argument });
}
