// Cases are data, so that one case can be printed, run as a single call, and run again through the bulk calls.
import type { ErrorCode, Secp256k1 } from '@secp-kit/core';

/** A method of the interface under test. */
export type Method = {
  [Name in keyof Secp256k1 & string]: Secp256k1[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Secp256k1 & string];

/** Something to do with a handle. An argument that is itself a Call runs first, and its refusal ends the whole call. */
export class Call {
  constructor(
    readonly name: string,
    readonly args: readonly unknown[],
    readonly invoke: (secp: Secp256k1, args: unknown[]) => unknown,
  ) {}
}

/** The outcome in the text form of `show`, or a list of outcomes where the specification allows several. */
export type Expected = string | readonly string[];

/** One call and its answer. */
export interface Check {
  readonly call: Call;
  readonly expected: Expected;
  /** What the message of a refusal must say. */
  readonly message?: RegExp;
}

/** What a report counts and names. It passes if all its checks do. */
export interface Case {
  readonly name: string;
  readonly checks: readonly Check[];
}

/** The outcome of a verification that passed. */
export const VALID = 'true';

/** Stands for a refusal of the input with any code, where a vector file gives no reason. */
export const ANY_ERROR = 'any refusal';

/** The outcome of a failed Result. */
export const fails = (code: ErrorCode): string => `error ${code}`;

/** The outcome of a thrown SecpError. */
export const throws = (code: ErrorCode): string => `throws ${code}`;

/** Calls a method with arguments of any type, right or wrong. */
export function call(method: Method, ...args: unknown[]): Call {
  return new Call(method, args, (secp, values) => (secp[method] as (...args: unknown[]) => unknown)(...values));
}

/** A Call for what a single method cannot express. `name` stands for it in a report. */
export function script(name: string, run: (secp: Secp256k1) => unknown): Call {
  return new Call(name, [], run);
}

/** A PrivKey argument. */
export const privKey = (secret: bigint | Uint8Array): Call => call('ecPrivKeyParse', secret);

/** A KeyPair argument. */
export const keyPair = (secret: bigint | Uint8Array): Call => call('ecKeyPairCreate', privKey(secret));

/** A case of one check. */
export function single(name: string, action: Call, expected: Expected, message?: RegExp): Case {
  return { name, checks: [{ call: action, expected, message }] };
}
