import type { Secp256k1Options } from '@secp-kit/core';
import { script, single, VALID, type Case } from '../../case.js';
import { once } from '../../once.js';
import type { BulkSuiteName } from '../names.js';
import { batchCases } from './batch.js';
import { throughBulkCalls, verifyingOrRecovering } from './replay.js';

/** A suite that has cases of its own, and repeats those of the others. */
export interface BulkSuite {
  readonly options: Secp256k1Options;
  ownCases(): readonly Case[];
  repeat(cases: readonly Case[]): Case[];
}

function verifierCases(): Case[] {
  const truthful = script("describe().verifier is 'kernel' with a kernel, and 'engine' without", (secp) => {
    const { kernel, verifier } = secp.describe();
    return verifier === (kernel ? 'kernel' : 'engine') || { kernel, verifier };
  });
  return [single('describe() names the verifier that runs', truthful, VALID)];
}

/** The suites that run once for each kernel path. */
export const BULK_SUITES: Record<BulkSuiteName, BulkSuite> = {
  batch: { options: {}, ownCases: once(batchCases), repeat: throughBulkCalls },
  'kernel-verifier': { options: { verifier: 'kernel' }, ownCases: verifierCases, repeat: verifyingOrRecovering },
};

/** Whether `name` is one of {@link BULK_SUITES}. */
export function isBulkSuite(name: string): name is BulkSuiteName {
  return name in BULK_SUITES;
}
