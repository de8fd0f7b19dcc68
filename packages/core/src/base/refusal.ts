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
export function refuse(code: ErrorCode, message: string, argument?: string): never {
  return refuseWith(fail(code, message, argument));
}

/**
 * What a message is about. A string is an argument's name, or a phrase if it has a space. The long form is a phrase
 * about an argument, such as "The result of hash".
 */
export type Subject = string | { readonly argument: string; readonly phrase: string };

/** The subject of a message about what the caller's function returned. */
export function resultOf(callback: string): Subject {
  return { argument: callback, phrase: `The result of ${callback}` };
}

function argumentOf(subject: Subject): string | undefined {
  if (typeof subject !== 'string') return subject.argument;
  return subject.includes(' ') ? undefined : subject;
}

/** A failure whose message is the subject and then `complaint`, and whose `argument` is set. */
export function failArgument(code: ErrorCode, subject: Subject, complaint: string): Err {
  return fail(code, `${typeof subject === 'string' ? subject : subject.phrase} ${complaint}`, argumentOf(subject));
}

/** Ends the current operation with an error about one argument. */
export function refuseArgument(code: ErrorCode, subject: Subject, complaint: string): never {
  return refuseWith(failArgument(code, subject, complaint));
}

/** The value of one of core's own Results, or ends the current operation with its failure. */
export function ownValueOf<T>(result: Result<T>): T {
  return result.ok ? result.value : refuseWith(result as Err);
}

/**
 * As `ownValueOf`, for a Result that a handle gave, which may be from another copy of core.
 *
 * @param subject For a call that was passed one of our own arguments: our name for it, which the error then uses.
 */
export function valueOf<T>(result: Result<T>, subject?: Subject): T {
  if (result.ok) return result.value;
  const { code, message, argument } = result.error;
  if (subject === undefined || argument === undefined) {
    return refuseWith(result instanceof Failure ? result : new Failure({ ...result.error }));
  }
  return message.startsWith(`${argument} `)
    ? refuseArgument(code, subject, message.slice(argument.length + 1))
    : refuse(code, message, argumentOf(subject));
}

/** The failed Result for whatever an operation threw. A foreign error is dropped: it may quote a secret. */
export function toFailure(thrown: unknown): Err {
  try {
    if (thrown instanceof Failure) return thrown;
    if (thrown instanceof SecpError) return fail(thrown.code, thrown.message, thrown.argument);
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
    return refuseArgument('invalid-argument', name, 'threw an error.');
  }
}
