import type { Secp256k1 } from '../api/secp256k1.js';
import { wiping } from '../base/wiping.js';
import { isBytes } from '../guards/typed-array.js';
import type { PubKey } from '../values/public-keys.js';
import type { PrivKey } from '../values/secrets.js';
import type { PrivateFunctions } from './api.js';
import { chooseFormat, consume, withPrivate, withTweak } from './arguments.js';
import { orNull } from './outcomes.js';

/** The functions whose first argument is a private key. No key that they make outlives the call. */
export function privateFunctions(secp: Secp256k1): PrivateFunctions {
  const derive = (privateKey: Uint8Array): PubKey => withPrivate(secp, privateKey, (key) => secp.ecPubKeyCreate(key));
  const negate = (key: PrivKey): PrivKey => secp.ecPrivKeyNegate(key).unwrap();
  const add = (key: PrivKey, tweak: Uint8Array): PrivKey | null =>
    withTweak(tweak, (addend) => orNull(secp.ecPrivKeyTweakAdd(key, addend)));

  return {
    isPrivate(privateKey) {
      const key = isBytes(privateKey) ? orNull(secp.ecPrivKeyParse(privateKey)) : null;
      key?.destroy();
      return key !== null;
    },
    pointFromScalar: (privateKey, compressed) => derive(privateKey).toBytes(chooseFormat(compressed, true)),
    xOnlyPointFromScalar: (privateKey) => derive(privateKey).xOnly().toBytes(),

    privateAdd(privateKey, tweak) {
      const sum = withPrivate(secp, privateKey, (key) => add(key, tweak));
      return sum && consume(sum);
    },
    privateSub(privateKey, tweak) {
      // As −(−key + tweak), since a tweak of 0 is no key and so could not be negated.
      const opposite = wiping(withPrivate(secp, privateKey, negate), (negated) => add(negated, tweak));
      return opposite && consume(wiping(opposite, negate));
    },
    privateNegate: (privateKey) => consume(withPrivate(secp, privateKey, negate)),
  };
}
