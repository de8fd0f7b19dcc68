import { refuse, refuseWith } from '../base/refusal.js';
import { type Err, type ErrorCode, type ErrorInfo, Failure, type Ok } from '../base/result.js';

/** What would get a key read, for a program that acts on it, or words the advice in its own terms. */
export interface Remedy {
  /**
   * - `format`, `name`: pass that option, with one of `choices`.
   * - `decrypt`, `decode`: the key is encrypted, or is not, so use the other function.
   * - `passphrase`: try another.
   * - `derive`: the key is, or may be, the private one of the pair.
   */
  readonly kind: 'format' | 'name' | 'decrypt' | 'decode' | 'passphrase' | 'derive';
  /** The start of the error's message, without the advice that follows. */
  readonly problem: string;
  readonly choices: readonly string[];
}

/** Why a key was not read. A message without a `remedy` names no function or option of this library. */
export interface FormatError extends ErrorInfo {
  readonly remedy?: Remedy;
}

/** A `Result` whose error may have a remedy. */
export type FormatResult<T> = Ok<T> | (Err<T> & { readonly error: FormatError });

/** Refuses input that is meant as a known format, but is damaged. */
export function refuseEncoding(message: string): never {
  return refuse('invalid-encoding', message);
}

/** Refuses input that may be valid, but is in a format that we do not read. */
export function refuseFormat(message: string): never {
  return refuse('unsupported-format', message);
}

/** Refuses a signature that would be read without `strict`, or might be. */
export function refuseInexact(format: string, detail: string): never {
  return refuseEncoding(
    `signature is not exactly as the format ${format} is written, which strict asks for. ${detail}`,
  );
}

/** Refuses input that another call, option or passphrase may read. */
export function refuseWithRemedy(
  code: ErrorCode,
  kind: Remedy['kind'],
  problem: string,
  advice: string,
  choices: readonly string[] = [],
): never {
  const remedy = Object.freeze({ kind, problem, choices: Object.freeze(choices) });
  const error: FormatError = { code, message: `${problem} ${advice}`, remedy };
  return refuseWith(new Failure(error));
}

/** Refuses text that is read only once the caller has said what it is. */
export function refuseGuess(problem: string, formats: readonly string[], code: ErrorCode = 'invalid-encoding'): never {
  const advice = `Name its encoding with the format option: ${formats.map((format) => `'${format}'`).join(' or ')}.`;
  return refuseWithRemedy(code, 'format', problem, advice, formats);
}

/** Passes on a refusal, saying which part of the input it is about. */
export function refuseWithin(place: string, { code, message, remedy }: FormatError): never {
  const located = (text: string): string => text.replace(/^key /, `key in ${place} `);
  if (!remedy) return refuse(code, located(message));
  const advice = message.slice(remedy.problem.length + 1);
  return refuseWithRemedy(code, remedy.kind, located(remedy.problem), advice, remedy.choices);
}
