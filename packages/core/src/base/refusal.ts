/**
 * Inside core a failed check throws its failed Result, which captures no stack, so that an operation reads as straight
 * lines. Every public method catches it, through `attempt` or `runOrThrow`.
 */
import { type Err, type ErrorCode, fail, Failure, ok, type Result, SecpError } from './result.js';

/** Ends the current operation with this failure. */
export function refuseWith(failure: Err): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- an Error would capture a stack
  throw failure;
}

/** Ends the current operation with this error. */
export function refuse(code: ErrorCode, message: string): never {
  return refuseWith(fail(code, message));
}

/** The value of a Result, or ends the current operation with its failure. */
export function valueOf<T>(result: Result<T>): T {
  return result.ok ? result.value : refuseWith(result as Err);
}

/** The failed Result for whatever an operation threw. A foreign error is dropped: it may quote a secret. */
function toFailure(thrown: unknown): Err {
  try {
    if (thrown instanceof Failure) return thrown;
    if (thrown instanceof SecpError) return fail(thrown.code, thrown.message);
  } catch {
    // Even `instanceof` throws on some proxies.
  }
  return fail('provider-unavailable', "The provider's engine threw an error. Run the conformance suites on it.");
}

/** Runs an operation for a method that returns a Result. */
export function attempt<T>(operation: () => T): Result<T> {
  try {
    return ok(operation());
  } catch (thrown) {
    return toFailure(thrown);
  }
}

/** As `attempt`, for an operation that ends later. It starts at once, so its arguments are read before this returns. */
export async function attemptAsync<T>(operation: () => Promise<T>): Promise<Result<T>> {
  try {
    return ok(await operation());
  } catch (thrown) {
    return toFailure(thrown);
  }
}

/** Runs an operation for a method that throws a `SecpError`. */
export function runOrThrow<T>(operation: () => T): T {
  return attempt(operation).unwrap();
}

/** Runs the caller's code: a callback, a getter or a proxy. What it throws is dropped, as it may quote a secret. */
export function callForeign<T>(name: string, call: () => T): T {
  try {
    return call();
  } catch {
    return refuse('invalid-argument', `${name} threw an error.`);
  }
}
