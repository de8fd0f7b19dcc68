import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { logCall } from './mutation.js';
import { range, toBytes, toNumber } from './numbers.js';

/** Runs an operation of a program on c/test/probe_io.h, and gives its answers in rows of `width` numbers. */
export function ask(probe: string, operation: string, input: (bigint | Uint8Array)[], width = 1): bigint[][] {
  const bytes = Buffer.concat(input.map((each) => (typeof each === 'bigint' ? toBytes(each) : each)));
  const { status, stdout, stderr } = spawnSync(probe, [operation], { input: bytes, maxBuffer: Infinity });
  if (status !== 0) throw new Error(`The probe failed: ${stderr.toString()}`);
  logCall(probe, () => ({ operation, input: bytes.toString('base64') }));
  const at = (index: number) => toNumber(stdout.subarray(32 * index, 32 * index + 32));
  return range(stdout.length / 32 / width).map((row) => range(width, row * width).map(at));
}

/** Compares row by row, since a difference between thousands of rows would be unreadable. */
export function expectRows(actual: bigint[][], cases: { input: bigint[]; output: bigint[] }[]) {
  expect(actual.length).toBe(cases.length);
  const wrong = cases.findIndex(({ output }, row) => output.some((value, column) => value !== actual[row]![column]));
  expect(actual[wrong], `for ${String(cases[wrong]?.input)}`).toEqual(cases[wrong]?.output);
}
