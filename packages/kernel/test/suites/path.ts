import { describe } from 'vitest';
import { addonKernel } from '../../src/addon-kernel.js';
import type { CountingKernel } from '../../src/calls.js';
import { cpuHas, notRun, openAddon, runnableVectorUnits } from '../support/builds.js';
import { addonSuite, argumentsSuite } from './arguments.js';
import { fewSuite } from './few.js';
import { hintsSuite } from './hints.js';
import { pointsSuite } from './points.js';
import { prefixSuite } from './prefix.js';
import { recoverySuite } from './recovery.js';
import { threadsSuite } from './threads.js';
import { verificationSuite } from './verification.js';

export const openPath = (file: string, path: 'ifma' | 'wide64') => addonKernel(openAddon(file), path);

/** Every suite, on one path. `thorough` adds cases that would take too long on a checked build. */
export function describePath(name: string, kernel: CountingKernel, thorough: boolean) {
  describe(name, () => {
    verificationSuite(kernel, thorough);
    hintsSuite(kernel, thorough);
    recoverySuite(kernel, thorough);
    fewSuite(kernel, thorough);
    pointsSuite(kernel, thorough);
    if (!kernel.unit) prefixSuite(kernel, thorough); // A vector unit leaves this to the scalar code.
    argumentsSuite(kernel);
    if (kernel.background) addonSuite(kernel);
  });
}

/** Every suite, on each path of an addon that this CPU runs. */
export function describeAddon(label: string, file: string, thorough: boolean) {
  if (cpuHas('avx512ifma')) describePath(`ifma, ${label}`, openPath(file, 'ifma'), thorough);
  else notRun(`ifma, ${label}`, 'this CPU lacks AVX-512 IFMA');
  describePath(`wide64, ${label}`, openPath(file, 'wide64'), thorough);
  for (const unit of runnableVectorUnits()) {
    describePath(`${unit}, ${label}`, addonKernel(openAddon(file), 'wide64', unit), thorough);
  }
  describe(`the addon, ${label}`, () => threadsSuite(file));
}
