/** The key tweaks of BIP341. */
import type { TweakedXOnlyPubKey } from '../api/arguments.js';
import { CHECKED } from '../base/opaque.js';
import { refuse } from '../base/refusal.js';
import { wiping } from '../base/wiping.js';
import type { Context } from '../context/context.js';
import { parityOf, withEvenY } from '../curve/point.js';
import { readTweakClaim } from '../input/claims.js';
import { readAsXOnly, readKeyPair, requirePoint } from '../input/keys.js';
import { ADDEND, readNumber } from '../input/scalars.js';
import type { KeyPair } from '../values/key-pair.js';
import { XOnlyPubKey } from '../values/public-keys.js';
import { addToSecret, pairWithNewKey } from './private-keys.js';
import { addTweak, refuseInfinity } from './public-keys.js';

export function xOnlyPubKeyTweakAdd({ engine }: Context, key: unknown, tweak: unknown): TweakedXOnlyPubKey {
  const point = requirePoint(engine, readAsXOnly(engine, key, 'key'), 'key');
  const sum = addTweak(engine, point, readNumber(tweak, 'tweak', ADDEND)) ?? refuseInfinity();
  return Object.freeze({ xOnlyPubKey: new XOnlyPubKey(CHECKED, withEvenY(sum)), parity: parityOf(sum) });
}

export function xOnlyPubKeyTweakAddCheck(
  { engine, checker }: Context,
  tweaked: unknown,
  parity: unknown,
  internal: unknown,
  tweak: unknown,
): true {
  const claim = readTweakClaim({ tweaked, parity, internal, tweak }, engine);
  if (checker.tweak(claim)) return true;
  requirePoint(engine, claim.tweaked, 'tweaked');
  requirePoint(engine, claim.key, 'internal');
  return refuse('verification-failed', 'The internal key and the tweak do not give this tweaked key and parity.');
}

export function keyPairXOnlyTweakAdd(context: Context, keyPair: unknown, tweak: unknown): KeyPair {
  const { engine } = context;
  const { secret, point } = readKeyPair(keyPair);
  const privKey = wiping(readNumber(tweak, 'tweak', ADDEND), (addend) =>
    parityOf(point) === 0
      ? addToSecret(engine, secret, addend)
      : wiping(engine.secretNegate(secret), (negated) => addToSecret(engine, negated, addend)),
  );
  return pairWithNewKey(context, privKey);
}
