import { expect, it } from 'vitest';
import { ADDON } from '../scripts/toolchain.mjs';
import type { CountingKernel } from '../src/calls.js';
import { loadWasmKernel } from '../src/wasm.js';
import { describeAddon, describePath } from './suites/path.js';
import { NO_COMPILER, notRun } from './support/builds.js';
import { INVALID, VALID } from './support/edges.js';
import { isValid } from './support/reference.js';

describePath('wasm, as shipped', loadWasmKernel().kernel as CountingKernel, true);

if (NO_COMPILER) notRun('ifma and wide64', NO_COMPILER);
else describeAddon('as shipped', ADDON, true);

it('the edge cases state the verdicts that the reference gives', () => {
  for (const [name, item] of Object.entries(VALID)) expect(isValid(item), name).toBe(true);
  for (const [name, item] of Object.entries(INVALID)) expect(isValid(item), name).toBe(false);
});
