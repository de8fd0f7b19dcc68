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
  readonly code: ErrorCode;
  readonly message: string;
  /** When a batch gives `verification-failed`: the positions of its bad items, in ascending order. */
  readonly indexes?: readonly number[];
}

/** Thrown by `unwrap()`, and on misuse by the methods that return no Result. */
export class SecpError extends Error implements ErrorInfo {
  override readonly name = 'SecpError';
  readonly code: ErrorCode;
  declare readonly indexes?: readonly number[];

  constructor(code: ErrorCode, message: string, indexes?: readonly number[]) {
    super(message);
    this.code = code;
    if (indexes) this.indexes = indexes;
  }
}

interface ResultMethods<T> {
  /** The value, or throws a `SecpError` with the error's code. */
  unwrap(): T;
  unwrapOr<U>(fallback: U): T | U;
  /** Changes the value of a success. What `change` throws is not caught. */
  map<U>(change: (value: T) => U): Result<U>;
  /** Goes on from a success to another step that may fail. What `next` throws is not caught. */
  andThen<U>(next: (value: T) => Result<U>): Result<U>;
}

/** A Result that holds a value. */
export interface Ok<T> extends ResultMethods<T> {
  readonly ok: true;
  readonly value: T;
}

/** A Result that holds an error. */
export interface Err<T = never> extends ResultMethods<T> {
  readonly ok: false;
  readonly error: ErrorInfo;
}

/** A value or an error, told apart by `ok`. Like any object it is truthy, so always test `.ok`. */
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
    throw new SecpError(this.error.code, this.error.message, this.error.indexes);
  }

  unwrapOr<U>(fallback: U): U {
    return fallback;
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
export function fail(code: ErrorCode, message: string): Err {
  return new Failure({ code, message });
}
