import type { Secp256k1 } from '@secp-kit/core';
import { ANY_ERROR, Call, type Check } from './case.js';
import { firstLine } from './input-error.js';
import { isPlainObject, isResult, show } from './show.js';

/** A run of digits this long in a message can only be key material or other input. */
const QUOTED_INPUT = /[0-9a-f]{24}|(?:\d+, ?){12}/i;

/** Leaves out the codes that say the provider broke down. */
const INPUT_REFUSED = /^error (?:invalid-[a-z-]+|high-s|verification-failed|unsupported-format)$/;

/** Carries the failed Result of an argument out of the calls around it. */
class RefusedArgument extends Error {
  constructor(readonly result: unknown) {
    super('An argument was refused.');
  }
}

/** Runs the Calls within `argument`, and copies its bytes, so that a faulty provider cannot spoil a later case. */
function build(secp: Secp256k1, argument: unknown): unknown {
  if (argument instanceof Call) {
    const value = argument.invoke(secp, build(secp, argument.args) as unknown[]);
    if (!isResult(value)) return value;
    if (value.ok) return value.value;
    throw new RefusedArgument(value);
  }
  if (argument instanceof Uint8Array) return argument.slice();
  if (Array.isArray(argument)) return argument.map((item) => build(secp, item));
  if (!isPlainObject(argument)) return argument;
  return Object.fromEntries(Object.entries(argument).map(([name, field]) => [name, build(secp, field)]));
}

/** The arguments of a call, for a batch. One that does not parse is passed as the bytes that it came from. */
export function buildLeniently(secp: Secp256k1, args: readonly unknown[]): unknown[] {
  return args.map((argument) => {
    try {
      return build(secp, argument);
    } catch (error) {
      if (error instanceof RefusedArgument && argument instanceof Call) return build(secp, argument.args[0]);
      throw error;
    }
  });
}

function showThrown(error: unknown): string {
  if (!(error instanceof Error)) return `throws ${firstLine(error)}`;
  return error.name === 'SecpError' && 'code' in error
    ? `throws ${String(error.code)}`
    : `throws ${error.name}: ${firstLine(error)}`;
}

/** A destroyed secret cannot be shown, which is a state to compare like any other. */
function snapshot(argument: unknown): string {
  try {
    return show(argument);
  } catch (error) {
    return showThrown(error);
  }
}

function judgeMessage(outcome: string, message: string, wanted: RegExp | undefined): string {
  if (QUOTED_INPUT.test(message)) return `${outcome}, but its message quotes input: ${message}`;
  if ((wanted ?? /\S/).test(message)) return outcome;
  return `${outcome}, but its message does not match ${String(wanted ?? /\S/)}: ${message}`;
}

function judgeValue(value: unknown, wanted: RegExp | undefined): string {
  return isResult(value) && !value.ok ? judgeMessage(show(value), value.error.message, wanted) : show(value);
}

/**
 * Runs a check and gives its outcome; it never throws. Two rules hold for every call, and a breach is added to the
 * outcome: no argument changes, and a refusal has a message that quotes no input.
 */
export async function evaluate(secp: Secp256k1, { call, message }: Check): Promise<string> {
  try {
    const args = build(secp, call.args) as unknown[];
    const before = args.map(snapshot);
    const outcome = judgeValue(await call.invoke(secp, args), message);
    const changed = args.findIndex((argument, i) => snapshot(argument) !== before[i]);
    return changed < 0 ? outcome : `${outcome}, but it changed argument ${changed + 1}`;
  } catch (error) {
    if (error instanceof RefusedArgument) return judgeValue(error.result, message);
    return judgeMessage(showThrown(error), firstLine(error), message);
  }
}

/** Whether `outcome` is one that the check allows. */
export function isAllowed({ expected }: Check, outcome: string): boolean {
  return [expected].flat().some((one) => (one === ANY_ERROR ? INPUT_REFUSED.test(outcome) : one === outcome));
}

/** Whether the check allows more than one outcome. Providers must still agree on which. */
export function isOpen({ expected }: Check): boolean {
  return [expected].flat().length > 1 || [expected].flat().includes(ANY_ERROR);
}
