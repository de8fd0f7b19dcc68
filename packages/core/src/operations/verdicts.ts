/** Whether a claim holds, as the engine sees it. A key that is off the curve makes it false. */
import { equalBytes } from '../base/bytes.js';
import type { Checker } from '../context/context.js';
import { findPoint, parityOf, xOf } from '../curve/point.js';
import { isFieldElement } from '../curve/scalar.js';
import type { Engine } from '../engine/engine.js';
import type { EcdsaClaim, SchnorrClaim, TweakClaim } from '../input/claims.js';
import { addTweak } from './public-keys.js';

/** Only `true` itself will do: a third party's engine might answer with a promise, which is truthy. */
export function isTrue(answer: unknown): boolean {
  return answer === true;
}

export function engineChecker(engine: Engine): Checker {
  return {
    ecdsa: (claim) => ecdsaHolds(engine, claim),
    schnorr: (claim) => schnorrHolds(engine, claim),
    tweak: (claim) => tweakHolds(engine, claim),
    recover: ({ signature, recoveryId, digest }) => engine.ecdsaRecover(signature, recoveryId, digest),
  };
}

export function ecdsaHolds(engine: Engine, { signature, digest, key }: EcdsaClaim): boolean {
  const point = findPoint(engine, key);
  return point !== undefined && isTrue(engine.ecdsaVerify(signature, digest, point));
}

export function schnorrHolds(engine: Engine, { signature, message, key }: SchnorrClaim): boolean {
  return isFieldElement(key) && isTrue(engine.schnorrVerify(signature, message, xOf(key)));
}

export function tweakHolds(engine: Engine, { tweaked, parity, key, tweak }: TweakClaim): boolean {
  const point = findPoint(engine, key);
  const sum = point && addTweak(engine, point, tweak);
  return sum !== undefined && parityOf(sum) === parity && equalBytes(xOf(sum), xOf(tweaked));
}
