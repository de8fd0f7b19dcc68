import type { Result } from '@secp-kit/core';
import { toInt, utf8 } from '../../../conformance/src/reference/bytes.js';
import { N } from '../../../conformance/src/reference/curve.js';
import { sha256 } from '../../../conformance/src/reference/sha256.js';

/** Numbers from 1 to n − 1: the ends, the middle, one with leading zero bytes, and seeded ones. */
export const SCALARS = [
  ...[1n, 2n, 3n, 2n ** 128n, N / 2n, N / 2n + 1n, N - 2n, N - 1n],
  ...Array.from({ length: 8 }, (_, index) => toInt(sha256(utf8(`scalar ${index}`)))),
];

/** A failure's code and message in one line. */
export function refusal(result: Result<unknown>) {
  return result.ok ? 'ok' : `${result.error.code}: ${result.error.message}`;
}
