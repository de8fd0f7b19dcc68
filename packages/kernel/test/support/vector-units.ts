import { expect } from 'vitest';
import { Method, type CountingKernel } from '../../src/calls.js';
import { SELF_TESTS } from '../../src/self-test.js';

const BULK_SUBJECTS = ['a valid batch', 'a damaged batch', 'exact verification'] as const;

/** The methods that a unit's self-tests of `verify` do not reach, by the kernel's own account. */
export function methodsMissedBySelfTest(kernel: CountingKernel): string[] {
  let reached = 0;
  const verify: CountingKernel['verify'] = (...args) => {
    const { combined, methods } = kernel.trace(...args);
    reached |= methods;
    return combined;
  };
  for (const subject of BULK_SUBJECTS) expect(SELF_TESTS[subject]({ ...kernel, verify }), subject).toBe(true);
  return Object.entries(Method).flatMap(([method, bit]) => (reached & bit ? [] : [method]));
}
