/** One claim on the kernel, for the `kernel` provider and the option `verifier: 'kernel'`. */
import type { Checker } from '../context/context.js';
import type { Point } from '../engine/engine.js';
import { type Kernel, RecordLayout, VERDICT_VALID } from '../engine/kernel.js';
import type { RecoveryClaim } from '../input/claims.js';
import type { Writer } from './list.js';
import { readAnswer, SLOT_SIZE, writeEcdsa, writeRecovery, writeSchnorr, writeTweakCheck } from './records.js';

// Shared, since making an array for an addon costs more than filling it. None of the caller's code runs in between.
const record = new Uint8Array(RecordLayout.size);
const verdict = new Uint8Array(1);
const point = new Uint8Array(SLOT_SIZE);

export function kernelChecker(kernel: Kernel): Checker {
  return {
    ecdsa: (claim) => holdsOnKernel(kernel, writeEcdsa, claim),
    schnorr: (claim) => holdsOnKernel(kernel, writeSchnorr, claim),
    tweak: (claim) => holdsOnKernel(kernel, writeTweakCheck, claim),
    recover: (claim) => recoverOnKernel(kernel, claim),
  };
}

function holdsOnKernel<Claim>(kernel: Kernel, write: Writer<Claim>, claim: Claim): boolean {
  write(record, 0, claim);
  verdict.fill(0);
  kernel.verify(record, undefined, verdict);
  return verdict[0] === VERDICT_VALID;
}

function recoverOnKernel(kernel: Kernel, claim: RecoveryClaim): Point | undefined {
  writeRecovery(record, 0, claim);
  point[0] = 0;
  kernel.recover(record, point);
  return readAnswer(point, 0);
}
