import type { Engine, Point } from '../engine/engine.js';
import type { EcdsaClaim, RecoveryClaim, SchnorrClaim, TweakClaim } from '../input/claims.js';
import { requireOpen } from '../input/handle.js';
import type { Settings } from './settings.js';

/** Answers one claim at a time, on the engine or on a kernel. A key that is off the curve makes a claim false. */
export interface Checker {
  ecdsa(claim: EcdsaClaim): boolean;
  schnorr(claim: SchnorrClaim): boolean;
  tweak(claim: TweakClaim): boolean;
  recover(claim: RecoveryClaim): Point | undefined;
}

/** The state behind one handle, which every operation is given. */
export class Context {
  readonly sha256: Settings['sha256'];
  readonly random: Settings['random'];
  readonly auxRandom: Settings['auxRandom'];
  readonly verifySignatures: boolean;
  #closed = false;

  constructor(
    readonly engine: Engine,
    settings: Settings,
    readonly checker: Checker,
  ) {
    this.sha256 = settings.sha256;
    this.random = settings.random;
    this.auxRandom = settings.auxRandom;
    this.verifySignatures = settings.verifySignatures;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  close(): void {
    this.#closed = true;
  }

  requireOpen(): void {
    requireOpen(this);
  }
}
