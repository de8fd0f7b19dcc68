// What `npm run mutate` needs of the tests: a log of the calls that they make into C, and a way to hand them a changed
// build. Without its variables, nothing here has any effect.
import { appendFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Target } from '../../scripts/toolchain.mjs';

const { SECP_KIT_CALL_LOG: LOG, SECP_KIT_MUTANT: MUTANT } = process.env;

export const MUTATING = Boolean(LOG ?? MUTANT);

/** An array is given in base64. */
export type Argument = number | null | string;

/** A run of a probe with its input, or a call of a method of an addon's path. */
export type Call = { operation: string; input: string } | { path: string; operation: string; args: Argument[] };

/** A line of the log. */
export type Entry = { file: string; target: Target } | { file: string; test: string; call: Call };

function log(entry: Entry): void {
  if (LOG) appendFileSync(LOG, `${JSON.stringify(entry)}\n`);
}

/** The changed build that stands in for this target, if there is one. */
export function mutantOf(target: Target): string | undefined {
  const mutant = MUTANT ? (JSON.parse(MUTANT) as { target: Target; file: string }) : undefined;
  return JSON.stringify(mutant?.target) === JSON.stringify(target) ? mutant?.file : undefined;
}

/** Notes what a file was built from, and returns its path. */
export function logBuild(file: string, target: Target): string {
  log({ file, target });
  return file;
}

/** Notes a call that the current test has made. */
export function logCall(file: string, call: () => Call): void {
  const test = LOG && expect.getState().currentTestName;
  if (test) log({ file, test, call: call() });
}

const encode = (value: unknown): Argument =>
  ArrayBuffer.isView(value)
    ? Buffer.from(value as Uint8Array).toString('base64')
    : ((value as number | undefined) ?? null);

/** A path of an addon that logs each synchronous call that it accepts. */
export function logged<T extends object>(file: string, path: string, methods: T): T {
  if (!LOG) return methods;
  const entries = Object.getOwnPropertyNames(methods).map((operation) => {
    const member: unknown = Reflect.get(methods, operation);
    if (typeof member !== 'function' || operation.endsWith('InBackground')) return [operation, member];
    const method = (...given: unknown[]) => {
      const before = given.map((value) => (ArrayBuffer.isView(value) && !value.byteLength ? '' : encode(value)));
      const result: unknown = Reflect.apply(member, methods, given);
      logCall(file, () => ({ path, operation, args: before }));
      return result;
    };
    return [operation, method];
  });
  return Object.fromEntries(entries) as T;
}
